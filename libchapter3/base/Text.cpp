#include "Text.h"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utf8.h>

namespace chapter3
{
namespace
{
constexpr size_t SAMPLE_SIZE = 4096;
constexpr std::string_view BYTE_ORDER_MARK = "\xEF\xBB\xBF";

// From 0x80 on. The rest of each code page follows Unicode's order.
constexpr std::u16string_view CYRILLIC_PAGE =
    u"\u0402\u0403\u201A\u0453\u201E\u2026\u2020\u2021\u20AC\u2030\u0409\u2039\u040A\u040C\u040B\u040F"
    u"\u0452\u2018\u2019\u201C\u201D\u2022\u2013\u2014\uFFFD\u2122\u0459\u203A\u045A\u045C\u045B\u045F"
    u"\u00A0\u040E\u045E\u0408\u00A4\u0490\u00A6\u00A7\u0401\u00A9\u0404\u00AB\u00AC\u00AD\u00AE\u0407"
    u"\u00B0\u00B1\u0406\u0456\u0491\u00B5\u00B6\u00B7\u0451\u2116\u0454\u00BB\u0458\u0405\u0455\u0457";
constexpr std::u16string_view WESTERN_PAGE =
    u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
    u"\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";

struct SWideEncoding
{
    size_t unitSize;
    bool isBigEndian;

    std::u32string ReadUnits(std::string_view bytes) const
    {
        std::u32string units(bytes.size() / unitSize, 0);
        for (size_t i = 0; i < units.size() * unitSize; ++i)
        {
            const size_t place = isBigEndian ? unitSize - 1 - i % unitSize : i % unitSize;
            units[i / unitSize] |= char32_t(std::uint8_t(bytes[i])) << 8 * place;
        }
        return units;
    }

    // 1 with a byte order mark. Without one, the zeros beside ASCII characters give an encoding away.
    double GetLikelihood(std::string_view bytes) const
    {
        const std::u32string units = ReadUnits(bytes.substr(0, SAMPLE_SIZE));
        const auto ascii = std::count_if(units.begin(), units.end(),
                                         [](char32_t unit) { return unit >= '\t' && unit <= '~'; });
        return units.starts_with(U'\uFEFF') ? 1 : ascii < 2 ? 0 : double(ascii) / double(units.size());
    }

    // A unit that is no character, such as half a pair, becomes U+FFFD.
    std::string ToUtf8(std::string_view bytes) const
    {
        const std::u32string units = ReadUnits(bytes);
        std::string text;
        for (auto unit = units.begin(); unit != units.end(); ++unit)
        {
            const auto isHalf = [&](auto at, char32_t first) {
                return at != units.end() && *at - first < 0x400;
            };
            if (isHalf(unit, 0xD800) && isHalf(unit + 1, 0xDC00))
            {
                utf8::utf16to8(unit, unit + 2, std::back_inserter(text));
                ++unit;
                continue;
            }
            const bool isCharacter = *unit <= 0x10FFFF && !isHalf(unit, 0xD800) && !isHalf(unit, 0xDC00);
            utf8::append(isCharacter ? *unit : U'\uFFFD', std::back_inserter(text));
        }
        return text;
    }
};

// In Cyrillic the high bytes make whole words; in Western languages they stand alone.
SDecodedText FromCodePage(std::string_view bytes)
{
    const auto isLetter = [](char byte) { return std::uint8_t(byte) >= 0xC0; };
    std::ptrdiff_t pairs = 0;
    for (size_t i = 1; i < bytes.size(); ++i)
    {
        pairs += std::ptrdiff_t(isLetter(bytes[i - 1]) && isLetter(bytes[i]));
    }
    const bool isCyrillic = 2 * pairs > std::count_if(bytes.begin(), bytes.end(), isLetter);
    const std::u16string_view page = isCyrillic ? CYRILLIC_PAGE : WESTERN_PAGE;
    SDecodedText text{{}, isCyrillic ? "Windows-1251 (Cyrillic)" : "Windows-1252 (Western)"};
    for (const std::uint8_t byte : bytes)
    {
        const char32_t inOrder = byte >= 0xC0 && isCyrillic ? byte - 0xC0 + 0x410 : byte;
        utf8::append(byte >= 0x80 && byte - 0x80U < page.size() ? page[byte - 0x80] : inOrder,
                     std::back_inserter(text.utf8));
    }
    return text;
}

} // namespace

std::string NarrowText(std::string bytes)
{
    // Most files have neither a zero nor a wide mark, and need no closer look.
    if (std::string_view(bytes).substr(0, SAMPLE_SIZE).find_first_of({"\0\xFE", 2}) != std::string_view::npos)
    {
        constexpr SWideEncoding ENCODINGS[] = {{4, false}, {4, true}, {2, false}, {2, true}};
        const SWideEncoding& best = *std::max_element(
            std::begin(ENCODINGS), std::end(ENCODINGS), [&](const auto& first, const auto& second) {
                return first.GetLikelihood(bytes) < second.GetLikelihood(bytes);
            });
        if (best.GetLikelihood(bytes) > 0.125)
        {
            bytes = best.ToUtf8(bytes);
        }
    }
    size_t start = 0;
    while (bytes.compare(start, BYTE_ORDER_MARK.size(), BYTE_ORDER_MARK) == 0)
    {
        start += BYTE_ORDER_MARK.size();
    }
    bytes.erase(0, start);
    return bytes;
}

std::string UnifyLineEnds(std::string_view narrowText)
{
    const std::string_view text = narrowText.substr(0, narrowText.find_last_not_of({"\x1A\0", 2}) + 1);
    std::string unified;
    for (size_t i = 0; i < text.size(); ++i)
    {
        // CR CR LF is CR LF that was converted twice.
        if (!text.substr(i).starts_with("\r\n") && !text.substr(i).starts_with("\r\r\n"))
        {
            unified += text[i] == '\r' ? '\n' : text[i];
        }
    }
    return unified;
}

SDecodedText DecodeText(std::string_view bytes)
{
    const std::string narrow = UnifyLineEnds(NarrowText(std::string(bytes)));
    // Files that were joined have a mark, or a Ctrl-Z, in the middle too.
    std::string text;
    for (const char byte : narrow)
    {
        text.append(byte == '\x1A' ? 0 : 1, byte);
        text.resize(text.size() - (text.ends_with(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.size() : 0));
    }
    return IsUtf8(text) ? SDecodedText{text} : FromCodePage(text);
}

bool IsUtf8(std::string_view text)
{
    return utf8::is_valid(text.begin(), text.end());
}

// A stray zero does not make a file binary, nor does padding at its end.
bool IsBinary(std::string_view narrowText)
{
    const std::string_view sample =
        narrowText.substr(0, std::min(narrowText.find_last_not_of('\0') + 1, SAMPLE_SIZE));
    const auto controls = std::count_if(sample.begin(), sample.end(), [](unsigned char byte) {
        return byte < '\t' || (byte > '\r' && byte < ' ' && byte != '\x1B');
    });
    return sample.empty() ? !narrowText.empty() : size_t(controls) > 2 + sample.size() / 32;
}

} // namespace chapter3
