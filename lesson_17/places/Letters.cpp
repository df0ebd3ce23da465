#include "Letters.h"

#include "TextCursor.h"

#include <boost/algorithm/string/replace.hpp>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <utf8proc.h>

namespace earth
{
namespace
{
// Unicode does not take these for a plain letter with an accent, but people do. An apostrophe parts no words.
constexpr std::pair<std::string_view, std::string_view> PLAIN_LETTERS[] = {
    {"æ", "ae"}, {"ð", "d"}, {"đ", "d"}, {"ħ", "h"}, {"ı", "i"}, {"ł", "l"}, {"ø", "o"}, {"œ", "oe"},
    {"þ", "th"}, {"'", ""},  {"’", ""},  {"‘", ""},  {"ʻ", ""},  {"–", " "}, {"°", " "}};

std::string MapLetters(std::string_view text, int options)
{
    utf8proc_uint8_t* letters = nullptr;
    const utf8proc_ssize_t size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                               std::ssize(text), &letters, utf8proc_option_t(options));
    const std::unique_ptr<void, void (*)(void*)> owner(letters, std::free);
    if (size < 0)
    {
        throw CValueError("the text is not UTF-8");
    }
    return {letters, letters + size};
}
} // namespace

std::string CleanLabel(std::string_view text)
{
    constexpr size_t MAX_LABEL_BYTES = 500;
    if (text.size() > MAX_LABEL_BYTES)
    {
        throw CValueError("the limit for a label is " + std::to_string(MAX_LABEL_BYTES) + " bytes");
    }
    // That turns line ends and tabs into spaces, and drops the other control characters.
    return Trim(MapLetters(text, UTF8PROC_COMPOSE | UTF8PROC_STRIPCC));
}

std::string FoldWords(std::string_view text)
{
    std::string letters = MapLetters(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD |
                                               UTF8PROC_STRIPMARK | UTF8PROC_IGNORE);
    for (const auto& [letter, plain] : PLAIN_LETTERS)
    {
        boost::replace_all(letters, letter, plain);
    }
    std::string words;
    for (const char byte : letters)
    {
        if (std::uint8_t(byte) >= 0x80 || (byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9'))
        {
            words += byte;
        }
        else if (!words.ends_with(' '))
        {
            words += ' ';
        }
    }
    return Trim(words);
}

std::string Trim(std::string_view text)
{
    for (size_t before = 0; before != text.size();)
    {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\n", "\u00A0", "\u200B", "\u202F"})
        {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return std::string(text);
}

} // namespace earth
