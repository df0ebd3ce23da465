#include "Values.h"

#include <charconv>
#include <cmath>
#include <glm/vec3.hpp>
#include <lesson_17/places/Numbers.h>

namespace earth
{
glm::ivec2 ParseSize(std::string_view text)
{
    CTextCursor cursor(text);
    const std::optional<int> width = cursor.TakeInteger();
    cursor.SkipSpaces();
    const bool hasCross = cursor.Take({"x", "×"});
    cursor.SkipSpaces();
    const std::optional<int> height = cursor.TakeInteger();
    if (!width || !hasCross || !height || !cursor.IsAtEnd())
    {
        throw CValueError("it is not WIDTHxHEIGHT in pixels");
    }
    if (*width == 0 || *height == 0)
    {
        throw CValueError("each side must be at least 1");
    }
    return {*width, *height};
}

glm::dvec2 ParseOffset(std::string_view text)
{
    constexpr double MAX_OFFSET = 10;
    const size_t comma = text.find(',');
    if (comma == std::string_view::npos)
    {
        throw CValueError("it is not X,Y");
    }
    return {ParseNumber(text.substr(0, comma), -MAX_OFFSET, MAX_OFFSET),
            ParseNumber(text.substr(comma + 1), -MAX_OFFSET, MAX_OFFSET)};
}

std::string FormatOffset(glm::dvec2 offset)
{
    return FormatRounded(offset.x) + "," + FormatRounded(offset.y);
}

std::optional<glm::vec4> ParseBackground(std::string_view text)
{
    for (const auto& [word, colour] :
         {std::pair("sky", std::optional<glm::vec4>()), {"transparent", glm::vec4(0)}})
    {
        if (CTextCursor cursor(text); cursor.Take({word}) && cursor.IsAtEnd())
        {
            return colour;
        }
    }
    // A shell takes # for a comment, so it may be left out.
    CTextCursor cursor(text);
    cursor.Take({"#"});
    const std::string_view digits = cursor.GetRest().substr(0, cursor.GetRest().find_last_not_of(' ') + 1);
    unsigned value = 0;
    const char* end = digits.data() + digits.size();
    if ((digits.size() != 3 && digits.size() != 6) ||
        std::from_chars(digits.data(), end, value, 16).ptr != end)
    {
        throw CValueError("it must be transparent, sky or a colour as #RRGGBB");
    }
    const unsigned levels = digits.size() == 6 ? 256 : 16;
    const glm::uvec3 colour(value / levels / levels, value / levels % levels, value % levels);
    return glm::vec4(glm::vec3(colour) / float(levels - 1), 1);
}

std::string FormatBackground(const std::optional<glm::vec4>& colour)
{
    if (!colour || colour->a == 0)
    {
        return colour ? "transparent" : "sky";
    }
    std::string text = "#";
    for (int channel = 0; channel < 3; ++channel)
    {
        const auto level = size_t(std::lround(255 * (*colour)[channel]));
        text += {"0123456789abcdef"[level / 16], "0123456789abcdef"[level % 16]};
    }
    return text;
}

} // namespace earth
