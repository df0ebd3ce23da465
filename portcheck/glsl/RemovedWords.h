#pragma once
#include "libchapter3/debug/Advice.h"

#include <vector>

namespace portcheck::glsl
{

struct SRemovedWord
{
    std::string name; // a keyword, a built-in, or a line such as "#version 120"
    int line = 0;
    const chapter3::SAdvice* advice = nullptr;
};

// One element for each use, in the order of the source.
std::vector<SRemovedWord> FindRemovedWords(std::string_view source);

} // namespace portcheck::glsl
