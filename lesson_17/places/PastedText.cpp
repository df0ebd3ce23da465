#include "PastedText.h"

#include "TextCursor.h"

#include <bit>
#include <boost/algorithm/string/replace.hpp>
#include <map>
#include <regex>

namespace earth
{
namespace
{
// std::regex goes deeper into the stack with every character.
constexpr std::size_t MAX_PASTED_BYTES = 1000;

// Each character of the first text, and what it becomes.
constexpr std::pair<std::string_view, std::string_view> PLAIN_CHARACTERS[] = {
    {"\u00AD\u061C\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF", ""},
    {"\u202A\u202C\u202B\u202C\u202D\u202C\u202E\u202C\u2066\u2069\u2067\u2069\u2068\u2069",
     ""}, // in pairs, or compilers warn
    {"\t\r\n\u00A0\u2002\u2003\u2007\u2009\u200A\u202F\u3000", " "},
    {"\u2010\u2011\u2012\u2013\u2212", "-"},
    {"\uFF0C", ","},
    {"º˚", "°"},
    {"′’‘´ʹ", "'"},
    {"″”“ʺ", "\""},
};

constexpr SRewrite PLAIN_SPACING[] = {{"^ +| +$| +(?= )", ""}, {"''", "\""}};

// In UTF-8 the first byte tells.
std::size_t GetCharacterBytes(char first)
{
    return std::max(std::countl_one(static_cast<unsigned char>(first)), 1);
}
} // namespace

std::string NormaliseText(std::string_view text)
{
    if (text.size() > MAX_PASTED_BYTES)
    {
        throw CValueError("it is longer than " + std::to_string(MAX_PASTED_BYTES) + " bytes");
    }
    std::string plain(text);
    for (char& letter : plain)
    {
        letter = std::toupper(letter, std::locale::classic());
    }
    for (const auto& [characters, replacement] : PLAIN_CHARACTERS)
    {
        for (std::size_t i = 0; i < characters.size(); i += GetCharacterBytes(characters[i]))
        {
            boost::replace_all(plain, characters.substr(i, GetCharacterBytes(characters[i])), replacement);
        }
    }
    return Rewrite(plain, PLAIN_SPACING);
}

std::string Rewrite(std::string text, std::span<const SRewrite> rewrites)
{
    thread_local std::map<const char*, std::regex> compiled;
    for (const SRewrite& rewrite : rewrites)
    {
        const std::regex& pattern = compiled.try_emplace(rewrite.pattern, rewrite.pattern).first->second;
        text = std::regex_replace(text, pattern, rewrite.replacement);
    }
    return text;
}

} // namespace earth
