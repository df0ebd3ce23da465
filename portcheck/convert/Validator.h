#pragma once
#include "Convert.h"
#include "Shader.h"

#include <optional>

namespace portcheck::convert
{

// What glslangValidator has against a whole vertex or fragment shader. Empty if it is not installed.
std::optional<std::vector<SProblem>> Validate(const std::string& text, Stage stage);

// Whether it takes the shader as it was. One without a version may be GLSL 1.10 or ES 1.00.
bool IsValidAsLegacy(const SShader& shader);

} // namespace portcheck::convert
