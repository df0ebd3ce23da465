#pragma once
#include <string>

namespace earth
{

// macOS may store a letter and its accent apart, and Dear ImGui would draw them side by side.
std::string JoinAccents(std::string text);

} // namespace earth
