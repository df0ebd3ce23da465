# The programs that the tests run under portcheck.
find_package(SDL2 REQUIRED)
find_package(GLEW REQUIRED)
find_package(OpenGL REQUIRED)

# At a fixed address, unlike the others: call sites and function pointers work differently there.
add_executable(portcheck_scenes Scenes.cpp)
target_link_libraries(portcheck_scenes PRIVATE SDL2::SDL2 GLEW::GLEW OpenGL::GL OpenGL::GLU ${CMAKE_DL_LIBS})
target_compile_options(portcheck_scenes PRIVATE -g -O0 -fno-pie)
target_link_options(portcheck_scenes PRIVATE -no-pie)

add_executable(portcheck_call_by_name CallByName.cpp)
target_link_libraries(portcheck_call_by_name PRIVATE SDL2::SDL2 ${CMAKE_DL_LIBS})
target_compile_options(portcheck_call_by_name PRIVATE -g)

find_package(glm REQUIRED)
add_executable(portcheck_draw_shaders DrawShaders.cpp)
target_link_libraries(portcheck_draw_shaders PRIVATE SDL2::SDL2 OpenGL::GL glm::glm)
target_compile_options(portcheck_draw_shaders PRIVATE -g -O0)

foreach(source Cases Habits Port Silent)
    string(TOLOWER "portcheck_${source}" name)
    add_executable(${name} ${source}.cpp)
    target_link_libraries(${name} PRIVATE SDL2::SDL2 OpenGL::GL)
    target_compile_options(${name} PRIVATE -g -O0)
endforeach()

add_executable(portcheck_launcher Launcher.cpp)
target_compile_options(portcheck_launcher PRIVATE -O0)

# Preloaded into Debian's programs, which have no sanitizer runtime.
add_library(portcheck_witness MODULE Witness.cpp)
target_link_libraries(portcheck_witness PRIVATE ${CMAKE_DL_LIBS})
target_compile_options(portcheck_witness PRIVATE -fno-sanitize=all)
target_link_options(portcheck_witness PRIVATE -fno-sanitize=all)
