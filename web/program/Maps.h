#pragma once
#include <string>

namespace earth
{

// Gives FindBuiltInMap a file such as "res/day.jpg", or a copy whose sides are divided by `divisor`.
void AddMapFile(const std::string& name, std::string content, int divisor);

} // namespace earth
