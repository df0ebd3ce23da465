#pragma once
#include <string>
#include <string_view>

namespace chapter3
{

// A JSON string, quotes included. A path may hold any bytes; those that are not UTF-8 become U+FFFD.
std::string QuoteForJson(std::string_view text);

} // namespace chapter3
