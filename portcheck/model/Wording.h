#pragma once
#include <cstdint>
#include <string>
#include <vector>

namespace portcheck
{

// Paths and drivers' logs must not be able to steer the terminal.
std::string MakePrintable(std::string text);

// For example "1 use" or "2 uses".
std::string CountOf(uint64_t count, const std::string& noun);

// "a, b, c", and of a long list the first 20 and how many more there are.
std::string ListSome(const std::vector<std::string>& items);

} // namespace portcheck
