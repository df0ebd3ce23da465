#pragma once
#include <algorithm>
#include <cstdint>

namespace chapter3::detail
{

// A PNG row starts with one of these, and holds each byte's difference from what the filter predicts.
enum class PngFilter : std::uint8_t
{
    None,
    Left,
    Above,
    Average,
    Paeth,
};

// The neighbour nearest to left + above - corner. That is the corner itself if it lies in the middle third
// of the range between the other two, and otherwise the one that it is farther from.
// `Number` can be as narrow as 16 bits, for a loop that the compiler is to vectorise.
template <class Number>
Number PredictPaeth(Number left, Number above, Number corner)
{
    const Number low = std::min(left, above);
    const Number high = std::max(left, above);
    const Number place = 3 * corner - left - above; // from `low` to `high` across the middle third
    const Number unlessLow = place >= high ? low : corner;
    return place <= low ? high : unlessLow;
}

} // namespace chapter3::detail
