#pragma once
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace earth
{

// A JSON string. Bytes that are not UTF-8 become U+FFFD.
std::string QuoteJson(std::string_view text);

// An object with one member on each line. The values are JSON already.
std::string FormatJsonObject(const std::vector<std::pair<std::string_view, std::string>>& members);

} // namespace earth
