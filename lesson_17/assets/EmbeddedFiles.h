#pragma once
#include <string_view>

namespace earth
{

// The content of a file such as "res/day.jpg", as built into the executable; empty if there is no
// such file. cmake/Embed.cmake writes the definition.
std::string_view FindEmbeddedFile(std::string_view name);

} // namespace earth
