#pragma once
#include <string_view>

namespace earth
{

struct SBuiltInMap
{
    std::string_view content;
    int divisor = 1; // the web page starts with smaller copies
};

// Takes a name such as "res/day.jpg".
SBuiltInMap FindBuiltInMap(std::string_view name);

} // namespace earth
