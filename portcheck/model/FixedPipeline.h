#pragma once
#include "Finding.h"

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace portcheck
{

// One setting of the fixed pipeline's switches in which the program drew.
struct SFixedState
{
    std::vector<std::string> switches;                 // those that were on, in the words of OpenGL
    std::vector<std::pair<std::string, int>> uniforms; // the same names in every state
    uint64_t draws = 0;
    std::vector<SSite> sites;
};

// An input of the target's pair.
struct SSupply
{
    std::string type; // as in "uniform vec4"
    std::string name;
    std::string what;
    std::vector<std::string> seen; // its first values, as GLSL
    bool hadOthers = false;

    std::string Describe() const
    {
        std::string text = type + " " + name + ": " + what;
        for (const std::string& value : seen)
        {
            text += (&value == seen.data() ? ". Seen: " : ", ") + value;
        }
        return text + (hadOthers ? " and others" : "");
    }
};

// Something that the pair cannot do for the program.
struct SLeftover
{
    std::string name;
    std::string remedy;
    std::vector<SSite> sites;
};

// The result of --write-shaders.
struct SFixedPipeline
{
    static constexpr size_t MAX_STATES = 1000;

    std::vector<SFixedState> states; // the first that were drawn; the pair covers all
    size_t stateCount = 0;
    std::vector<SSupply> supplies;
    std::vector<SLeftover> leftovers;
    std::vector<std::string> files; // that were written
};

} // namespace portcheck
