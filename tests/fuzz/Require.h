#pragma once
#include <cstdio>
#include <cstdlib>

// An assert that stays on in every build type. libFuzzer saves the input that aborts.
inline void Require(bool condition, const char* promise)
{
    if (!condition)
    {
        std::fprintf(stderr, "broken promise: %s\n", promise);
        std::abort();
    }
}
