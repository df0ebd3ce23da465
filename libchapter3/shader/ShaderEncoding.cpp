#include "ShaderText.h"

#include <algorithm>
#include <libchapter3/base/Text.h>

namespace chapter3
{

std::string CleanShaderText(const SShaderFile& file)
{
    std::string text = UnifyLineEnds(NarrowText(file.content));
    text += text.ends_with('\n') ? "" : "\n";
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
