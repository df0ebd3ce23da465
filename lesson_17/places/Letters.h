#pragma once
#include <string>
#include <string_view>

// Unicode's rules for the words that people type, from utf8proc. Text that is not UTF-8 throws CValueError.
namespace earth
{

// One trimmed line, with each accent joined to its letter: macOS may store them apart, and Dear ImGui
// would draw them side by side. Throws if it is too long.
std::string CleanLabel(std::string_view text);

// What two spellings of a name have in common: "São Paulo" and "SAO-PAULO" both give "sao paulo".
std::string FoldWords(std::string_view text);

// Without the spaces at its ends, be they plain or from a web page.
std::string Trim(std::string_view text);

} // namespace earth
