#pragma once
#include <string>
#include <string_view>
#include <vector>

namespace earth
{

// What the words over a column say. "pickup_Longitude (W)" has the axis x, the direction W and one other
// word.
struct SColumnTitle
{
    explicit SColumnTitle(std::string_view text);

    // Whether it has any of these words, which spaces part.
    bool Has(std::string_view choices) const;
    // Whether it has such words and no others.
    bool HasOnly(std::string_view choices) const;
    bool HasOtherUnit() const;

    std::vector<std::string> words; // folded, and without numbers
    std::string axes;               // y for a latitude and x for a longitude, in the order named
    bool isXy = false;              // named by those letters alone
    std::string directions;         // of N, S, E and W, and O, which is east in German and west in Spanish
    std::vector<std::string> otherWords;
};

// Those of a cell such as "S" or "north west". Empty if it holds anything else.
std::string ReadDirections(std::string_view cell);

// Throws CValueError if a comment says that the numbers are not what they are about to be read as.
void CheckComment(std::string_view comment, std::string_view axesInUse);

} // namespace earth
