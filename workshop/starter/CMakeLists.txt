# For an IDE, or for when the workshop is over. The check does not read this file.
cmake_minimum_required(VERSION 3.22)
project(earth CXX)

find_package(OpenGL REQUIRED)
find_package(GLEW REQUIRED)
find_package(SDL2 REQUIRED CONFIG)
find_package(glm REQUIRED)

add_executable(earth earth.cpp)
target_compile_features(earth PRIVATE cxx_std_20)
target_link_libraries(earth PRIVATE OpenGL::GL GLEW::GLEW SDL2::SDL2 glm::glm)
