#pragma once
#include <span>
#include <string>
#include <string_view>

// Brings the many spellings of a place or a time down to the few that the parsers read.
namespace earth
{

// In capitals, with no invisible marks, single plain spaces, and one kind each of minus, °, ' and ".
// Throws CValueError if the text is longer than any value could be.
std::string NormaliseText(std::string_view text);

// As for std::regex_replace.
struct SRewrite
{
    const char* pattern;
    const char* replacement;
};

// Applies each in turn, to normalised text.
std::string Rewrite(std::string text, std::span<const SRewrite> rewrites);

} // namespace earth
