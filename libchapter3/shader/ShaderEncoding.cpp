#include "ShaderText.h"

#include <algorithm>

namespace chapter3
{
namespace
{
constexpr char NOT_ASCII = '\x80';

// GLSL is ASCII, so other characters need no decoding: each only has to be seen as "something else".
std::string NarrowToBytes(std::string_view bytes)
{
    if (bytes.starts_with("\xEF\xBB\xBF"))
    {
        return std::string(bytes.substr(3));
    }
    const bool hasMark = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    if (!hasMark && size_t(std::ranges::count(bytes, '\0')) * 8 <= bytes.size())
    {
        return std::string(bytes);
    }
    // UTF-16. Without a mark, the zero halves of the ASCII characters give the byte order away.
    int zerosFirst = 0;
    for (size_t i = 0; i < bytes.size(); ++i)
    {
        zerosFirst += bytes[i] != 0 ? 0 : i % 2 == 0 ? 1 : -1;
    }
    const size_t high = (hasMark ? bytes[0] == '\xFE' : zerosFirst > 0) ? 0 : 1;
    std::string text;
    for (size_t i = hasMark ? 2 : 0; i + 1 < bytes.size(); i += 2)
    {
        text += bytes[i + high] == 0 ? bytes[i + 1 - high] : NOT_ASCII;
    }
    return text;
}

std::string UnifyLineEnds(std::string_view text)
{
    // DOS editors end a file with Ctrl-Z, and some tools with a zero.
    text = text.substr(0, text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
    // A lone CR ends a line only where LF never does: CR CR LF is CR LF that was converted twice.
    const bool hasLineFeeds = text.find('\n') != std::string_view::npos;
    std::string unified;
    for (size_t i = 0; i < text.size(); ++i)
    {
        const bool isPartOfEnd =
            hasLineFeeds && (text.substr(i).starts_with("\r\n") || text.substr(i).starts_with("\r\r\n"));
        if (!isPartOfEnd)
        {
            unified += text[i] == '\r' ? '\n' : text[i];
        }
    }
    return unified.ends_with('\n') ? unified : unified + '\n';
}
} // namespace

std::string CleanShaderText(const SShaderFile& file)
{
    std::string text = UnifyLineEnds(NarrowToBytes(file.content));
    const auto fail = [&](size_t at, const std::string& cause) {
        const auto line = 1 + std::count(text.begin(), text.begin() + std::ptrdiff_t(at), '\n');
        throw CShaderError(file.name + ":" + std::to_string(line) + ": " + cause);
    };
    // Comments go whole. Some drivers choke on their bytes, and in Shift JIS the second half of a
    // character can be a backslash that would swallow the next line.
    for (size_t i = 0; i < text.size(); ++i)
    {
        const bool isBlock = text.compare(i, 2, "/*") == 0;
        if (isBlock || text.compare(i, 2, "//") == 0)
        {
            const size_t close = text.find(isBlock ? "*/" : "\n", i + 2);
            if (close == std::string::npos)
            {
                fail(i, "this comment is never closed");
            }
            const auto start = text.begin() + std::ptrdiff_t(i);
            std::replace_if(
                start, text.begin() + std::ptrdiff_t(close + (isBlock ? 2 : 0)),
                [](char c) { return c != '\n'; }, ' ');
        }
        const auto code = static_cast<unsigned char>(text[i]);
        if (code > '~' || (code < ' ' && (code < '\t' || code > '\f')))
        {
            fail(i, "a character outside a comment is not printable ASCII (a pasted quote, dash or "
                    "no-break space?)");
        }
    }
    return text;
}

} // namespace chapter3
