#include "Frames.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace portcheck
{
namespace
{
// Digits, with no sign or exponent.
std::optional<double> ParseUpTo(std::string_view text, std::string_view characters, double limit)
{
    const std::string digits(text);
    char* end = nullptr;
    const double value = std::strtod(digits.c_str(), &end);
    const bool isPlain = !text.empty() && text.find_first_not_of(characters) == text.npos && *end == '\0';
    return isPlain && value <= limit ? std::optional(value) : std::nullopt;
}

std::string DescribeSize(SSize size)
{
    return std::to_string(size.width) + "x" + std::to_string(size.height);
}
} // namespace

std::optional<STolerance> ParseTolerance(std::string_view text)
{
    STolerance tolerance;
    const bool hasShare = text.ends_with('%');
    if (hasShare)
    {
        text.remove_suffix(1);
        const size_t comma = text.find(',');
        const auto percent = ParseUpTo(text.substr(comma == text.npos ? 0 : comma + 1), "0123456789.", 100);
        if (!percent)
        {
            return std::nullopt;
        }
        tolerance.share = *percent / 100;
        tolerance.strayPixels = UINT64_MAX;
        if (comma == text.npos)
        {
            return tolerance;
        }
        text = text.substr(0, comma);
    }
    const auto levels = ParseUpTo(text, "0123456789", 255);
    if (!levels)
    {
        return std::nullopt;
    }
    tolerance.levels = static_cast<int>(*levels);
    tolerance.share = tolerance.levels == 0 && !hasShare ? 0 : tolerance.share;
    return tolerance;
}

std::string Describe(const SDifference& difference)
{
    if (difference.oldSize != difference.newSize)
    {
        return "the size is " + DescribeSize(difference.newSize) + ", and was " +
               DescribeSize(difference.oldSize);
    }
    if (difference.pixels == 0)
    {
        return "no pixel differs";
    }
    const double percent =
        100.0 * static_cast<double>(difference.pixels) / difference.oldSize.width / difference.oldSize.height;
    const SBox& box = difference.box;
    char text[200];
    std::snprintf(text, sizeof(text), " (%.*f%%) %s by up to %d of 255, within x %d to %d and y %d to %d",
                  percent < 1 ? 3 : 1, percent, difference.pixels == 1 ? "differs" : "differ",
                  difference.largestLevels, box.left, box.right, box.top, box.bottom);
    return std::to_string(difference.pixels) + (difference.pixels == 1 ? " pixel" : " pixels") + text;
}

} // namespace portcheck
