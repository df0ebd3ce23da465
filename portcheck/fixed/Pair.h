#pragma once
#include "Code.h"

namespace portcheck::fixed
{

// All three are GLSL 1.20 on the built-in state. The last two are for the converter, and also do
// what the old pipeline still does around a shader.
enum class Form
{
    Legacy,
    ForCore,
    ForEs
};

struct SPair
{
    Code vertex;
    Code fragment;
    std::vector<std::string> flatVaryings; // GLSL 1.20 cannot say so, and the converted pair must

    bool Mentions(const std::string& word) const;
};

// The shaders that draw what the fixed pipeline does in these states, of which there must be one or more.
SPair WritePair(const States& states, uint32_t terms, Form form);

} // namespace portcheck::fixed
