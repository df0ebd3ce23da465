#pragma once
#include <array>
#include <lesson_17/Namespace.h>
#include <libchapter3/window/ContextProfile.h>

namespace earth
{

struct SProfileName
{
    const char* name;
    ContextProfile profile;
};

// As --profile takes them.
constexpr std::array<SProfileName, 6> PROFILE_NAMES = {{
    {"compat", ContextProfile::Compatibility},
    {"3.1", ContextProfile::RobustOpenGL_3_1},
    {"3.2", ContextProfile::RobustOpenGL_3_2},
    {"3.3", ContextProfile::RobustOpenGL_3_3},
    {"4.0", ContextProfile::RobustOpenGL_4_0},
    {"es3", ContextProfile::OpenGLES_3_0},
}};

// Its place in that list.
constexpr size_t FindProfile(ContextProfile profile)
{
    size_t index = 0;
    while (PROFILE_NAMES.at(index).profile != profile)
    {
        ++index;
    }
    return index;
}

// As --debug-api takes them, in the order of DebugApi.
constexpr std::array<const char*, 4> DEBUG_API_NAMES = {"auto", "khr", "arb", "geterror"};

} // namespace earth
