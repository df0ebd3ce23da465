#pragma once

namespace tutor::toolchain
{

inline constexpr const char* COMPILERS = "c++ clang++";
// Homebrew is in the first place on Apple's processors, and in the second on Intel's.
inline constexpr const char* FLAGS = "-DGL_SILENCE_DEPRECATION -isystem/opt/homebrew/include "
                                     "-isystem/opt/homebrew/include/SDL2 -isystem/usr/local/include "
                                     "-isystem/usr/local/include/SDL2";
inline constexpr const char* LIBRARIES =
    "-L/opt/homebrew/lib -L/usr/local/lib -lSDL2 -lGLEW -framework OpenGL";
inline constexpr const char* PROGRAM_ENDING = "";
inline constexpr const char* HOW_TO_INSTALL =
    "Run:  xcode-select --install\nand then:  brew install sdl2 glew glm";

} // namespace tutor::toolchain
