#pragma once
#include <string>
#include <string_view>

// All in the header, since portcheck uses it and does not link the library.
namespace chapter3
{
namespace detail
{
// The size of the character of several bytes that begins the text, or 0 if it is malformed.
inline size_t MeasureUtf8(std::string_view text)
{
    const auto lead = static_cast<unsigned char>(text[0]);
    const size_t size = lead >= 0xF8 ? 0 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 0;
    if (size == 0 || size > text.size())
    {
        return 0;
    }
    char32_t code = lead & (0x7F >> size);
    for (const unsigned char byte : text.substr(1, size - 1))
    {
        if ((byte & 0xC0) != 0x80)
        {
            return 0;
        }
        code = code << 6 | (byte & 0x3F);
    }
    constexpr char32_t SMALLEST_OF_SIZE[] = {0, 0, 0x80, 0x800, 0x10000};
    const bool isSurrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= SMALLEST_OF_SIZE[size] && code <= 0x10FFFF && !isSurrogate ? size : 0;
}
} // namespace detail

// A JSON string, quotes included. A path may hold any bytes; those that are not UTF-8 become U+FFFD.
inline std::string QuoteForJson(std::string_view text)
{
    std::string quoted = "\"";
    while (!text.empty())
    {
        const auto byte = static_cast<unsigned char>(text[0]);
        const size_t size = byte < 0x80 ? 1 : detail::MeasureUtf8(text);
        if (size == 0)
        {
            quoted += "\\ufffd";
        }
        else if (byte < 0x20)
        {
            quoted += {'\\', 'u', '0', '0', "01"[byte / 16], "0123456789abcdef"[byte % 16]};
        }
        else
        {
            quoted += byte == '"' || byte == '\\' ? "\\" : "";
            quoted += text.substr(0, size);
        }
        text.remove_prefix(size == 0 ? 1 : size);
    }
    return quoted + '"';
}

} // namespace chapter3
