#pragma once
#include <libchapter3/base/Text.h>
#include <string>
#include <string_view>

namespace earth
{

using chapter3::DecodeText;
using chapter3::IsUtf8;
using chapter3::SDecodedText;

// macOS may store a letter and its accent apart, and Dear ImGui would draw them side by side.
std::string JoinAccents(std::string text);

} // namespace earth
