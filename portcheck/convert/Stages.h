#pragma once
#include "Shader.h"

namespace portcheck::convert
{

// Gives a shader for each stage that the file holds, with only its stage, defines and condition.
// There are two if macros choose between the stages.
std::vector<SShader> FindStages(const std::vector<Tokens>& lines, Stage stageByName, const Defines& defines);

// The macros that the conditions ask for, but for the driver's and those that the file defines.
std::set<std::string> FindOpenMacros(const std::vector<Tokens>& lines);

// The same for a vertex shader and its fragment shader, as for lit.vert and lit.frag, or sky_vs.glsl and
// sky_fs.glsl.
std::string GetNameOfPair(std::string_view path);

} // namespace portcheck::convert
