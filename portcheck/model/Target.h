#pragma once
#include "libchapter3/debug/Advice.h"

#include <optional>
#include <string_view>

namespace portcheck
{

// What the port is for. The others lack what Core lacks and more, but macOS has a few extensions of Apple's.
enum class Target
{
    Core, // 3.2, forward-compatible
    MacOS,
    Es3,
    WebGl2
};

constexpr unsigned GetBit(Target target)
{
    return 1U << static_cast<unsigned>(target);
}

constexpr bool IsEs(Target target)
{
    return target == Target::Es3 || target == Target::WebGl2;
}

// As --target writes it.
std::optional<Target> ParseTarget(std::string_view name);
std::string_view GetName(Target target);

// Takes the name of a function, a constant or an extension, and returns the advice if the target lacks it.
// Returns nullptr if the target has it, or if the name is not OpenGL's. One look-up in a hash table.
const chapter3::SAdvice* FindLack(Target target, std::string_view name);

// For a function or a constant that the target is known to lack, be it in FindLack's table or not.
const chapter3::SAdvice& ChooseAdvice(Target target, std::string_view name);

// Searches the library's table and then portcheck's own. Returns nullptr for an unknown id.
const chapter3::SAdvice* FindAnyAdvice(std::string_view id);

// The place of the advice in a report: by the tutorial's topics, then by the tables.
size_t GetRank(const chapter3::SAdvice& advice);

} // namespace portcheck
