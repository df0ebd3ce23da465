#pragma once
#include "Finding.h"
#include "Profile.h"

#include <string>

namespace portcheck
{

// One kind of context that a program got.
struct SContextSummary
{
    Profile profile = Profile::Compatibility;
    bool isForwardCompatible = false;
    std::string version;     // for example 4.5
    std::string description; // GL_VERSION
    std::string renderer;    // GL_RENDERER
    bool drew = false;
    SSite site; // where the first of them was made
};

} // namespace portcheck
