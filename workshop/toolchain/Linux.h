#pragma once

namespace tutor::toolchain
{

inline constexpr const char* COMPILERS = "c++ g++ clang++";
inline constexpr const char* FLAGS = "-I/usr/include/SDL2";
inline constexpr const char* LIBRARIES = "-lSDL2 -lGLEW -lGL";
inline constexpr const char* PROGRAM_ENDING = "";
inline constexpr const char* HOW_TO_INSTALL =
    "On Debian or Ubuntu:  sudo apt install g++ libsdl2-dev libglew-dev libglm-dev libegl1 libgl1-mesa-dri\n"
    "On Fedora:  sudo dnf install gcc-c++ SDL2-devel glew-devel glm-devel mesa-libEGL mesa-dri-drivers";

} // namespace tutor::toolchain
