#pragma once
#include "Convert.h"

namespace portcheck::convert
{

// What glslangValidator makes of a shader.
struct SVerdict
{
    enum Kind
    {
        Valid,
        Invalid,
        NoMain,   // with the macros that it had, so there was nothing to check
        NoAnswer, // it crashed, or took too long
        NotInstalled
    };

    Kind kind = Valid;
    SProblem problem; // for Invalid and NoAnswer
};

SVerdict Validate(const std::string& text, const SCompilation& compilation);

// Whether it takes the shader as it was. One without a version may be GLSL 1.10 or ES 1.00.
bool IsValidAsLegacy(const std::string& text, const SCompilation& compilation);

} // namespace portcheck::convert
