#pragma once
#include "Preprocessor.h"
#include "portcheck/model/Target.h"

#include <vector>

namespace portcheck::glsl
{

struct SRemovedWord
{
    std::string name; // a keyword, a built-in, or a line such as "#version 120"
    int line = 0;
    const chapter3::SAdvice* advice = nullptr;
    std::string note; // if following the advice would break this shader, why
};

// One element for each use, in the order of the source after the version and the extensions.
std::vector<SRemovedWord> FindRemovedWords(std::string_view source, Target target = Target::Core,
                                           Origin origin = Origin::Sent, const Defines& defines = {});

} // namespace portcheck::glsl
