# The globe for the web. scripts/site configures this with Emscripten's toolchain.
cmake_minimum_required(VERSION 3.22)
file(STRINGS ../CMakeLists.txt version REGEX "^project")
string(REGEX MATCH "[0-9]+\\.[0-9.]+" version "${version}")
project(lesson_17_web VERSION ${version} LANGUAGES C CXX)

set(LESSON17_SOURCES "" CACHE PATH "The folder with the libraries' sources, as scripts/site unpacks them")
option(LESSON17_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Emscripten leaves out C++ exceptions unless asked.
string(APPEND CMAKE_CXX_FLAGS " -fexceptions")
include(Libraries.cmake)

# From here on, files are named from the top of the checkout, as in the desktop's build.
cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH PROJECT_SOURCE_DIR)

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers $<$<BOOL:${LESSON17_WERROR}>:-Werror>
    "--include=${CMAKE_CURRENT_SOURCE_DIR}/program/OldLibrary.h")
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 14)
include(../cmake/Platform.cmake)
foreach(folder libchapter3/base libchapter3 lesson_17)
    add_subdirectory(../${folder} ${folder})
endforeach()

add_executable(globe
    program/Bindings.cpp
    program/Controls.cpp
    program/Globe.cpp
    program/Maps.cpp
    program/Missing.cpp
    program/StepCode.cpp
    program/WebGl.cpp
    program/WebOptions.cpp)
target_compile_definitions(globe PRIVATE LESSON17_VERSION="${PROJECT_VERSION}")
target_link_libraries(globe PRIVATE earth SDL2::SDL2)
target_link_options(globe PRIVATE
    --bind --no-entry -lGLEW
    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
    -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB
    -sENVIRONMENT=web -sMODULARIZE -sEXPORT_NAME=createGlobe -sEXPORTED_RUNTIME_METHODS=FS
    # See program/WebGl.cpp.
    -Wl,--wrap=glFinish -Wl,--wrap=SDL_GL_CreateContext -Wl,--wrap=SDL_SetWindowTitle)
