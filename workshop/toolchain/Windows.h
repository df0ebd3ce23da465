#pragma once

namespace tutor::toolchain
{

inline constexpr const char* COMPILERS = "g++ clang++";
inline constexpr const char* FLAGS = "";
inline constexpr const char* LIBRARIES = "-lSDL2 -lglew32 -lopengl32";
inline constexpr const char* PROGRAM_ENDING = ".exe";
inline constexpr const char* HOW_TO_INSTALL = "Install MSYS2, open its UCRT64 shell, and work there after:\n"
                                              "  pacman -S mingw-w64-ucrt-x86_64-{gcc,SDL2,glew,glm}";

} // namespace tutor::toolchain
