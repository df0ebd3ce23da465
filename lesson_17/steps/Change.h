#pragma once

namespace earth
{

// What a step did to a line of code, or to a call.
enum class Change
{
    None,
    Added,
    Removed,
    Heading, // no code: the name of a file, or a note
};

} // namespace earth
