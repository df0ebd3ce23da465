#pragma once
#include <array>
#include <lesson_17/Namespace.h>
#include <libchapter3/window/ContextProfile.h>

namespace earth
{

// As --profile takes them, in the order of ContextProfile.
constexpr std::array<const char*, 5> PROFILE_NAMES = {"compat", "3.1", "3.2", "4.0", "es3"};

// As --debug-api takes them, in the order of DebugApi.
constexpr std::array<const char*, 4> DEBUG_API_NAMES = {"auto", "khr", "arb", "geterror"};

} // namespace earth
