#pragma once

namespace chapter3
{

enum class DebugApi
{
    Auto,     // the first of the following that the driver has
    Khr,      // GL_KHR_debug
    Arb,      // GL_ARB_debug_output
    GetError, // glGetError
};

struct SDebugSettings
{
    DebugApi api = DebugApi::Auto;
    bool showAll = false; // notifications too, not only errors and warnings
};

} // namespace chapter3
