#pragma once
#include "Shader.h"

namespace portcheck::convert
{

// Gives the file's stages, each with its own branches, and notes in the result where the target takes
// another branch than the old language did. The shaders refer to the original's text.
std::vector<SShader> ReadShaders(const SOriginal& original, const SSettings& settings, SConversion& result);

} // namespace portcheck::convert
