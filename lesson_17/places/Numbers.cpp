#include "Numbers.h"

#include <cmath>
#include <sstream>

namespace earth
{
namespace
{
void RequireRange(double value, double least, double most)
{
    if (!(value >= least && value <= most))
    {
        throw CValueError("it must be from " + FormatNumber(least) + " to " + FormatNumber(most));
    }
}
} // namespace

double ParseNumber(std::string_view text, double least, double most)
{
    CTextCursor cursor(text);
    const int sign = cursor.TakeSign();
    const std::optional<double> value = cursor.TakeScientific();
    if (!value || !cursor.IsAtEnd())
    {
        throw CValueError("it is not a number, written with a point for decimals");
    }
    const double number = sign < 0 ? -*value : *value;
    RequireRange(number, least, most);
    return number;
}

int ParseInteger(std::string_view text, int least, int most)
{
    CTextCursor cursor(text);
    const int sign = cursor.TakeSign();
    const std::optional<int> value = cursor.TakeInteger();
    if (!value || !cursor.IsAtEnd())
    {
        throw CValueError("it is not a whole number");
    }
    const int number = sign < 0 ? -*value : *value;
    RequireRange(number, least, most);
    return number;
}

std::string FormatNumber(double value)
{
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(10);
    text << value;
    return text.str();
}

double RoundToFourPlaces(double value)
{
    return std::round(value * 1e4) / 1e4 + 0.0; // the sum makes 0 of -0
}

} // namespace earth
