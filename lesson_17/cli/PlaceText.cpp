#include "Values.h"

namespace earth
{
namespace
{
constexpr const char* NOT_A_PLACE = "it is not LAT,LON in degrees, written with a point for decimals";

struct SCoordinate
{
    double degrees = 0;
    char letter = 0; // N, S, E, W or none

    bool IsLatitude() const { return letter == 'N' || letter == 'S'; }
    bool IsLongitude() const { return letter == 'E' || letter == 'W'; }
};

// Takes the next number only if one of the marks follows it.
double TakeSixtieths(CTextCursor& cursor, std::initializer_list<std::string_view> marks)
{
    CTextCursor ahead = cursor;
    ahead.SkipSpaces();
    const std::optional<double> value = ahead.TakeDecimal();
    if (!value || !ahead.Take(marks))
    {
        return 0;
    }
    if (*value >= 60)
    {
        throw CValueError("minutes and seconds of arc must be below 60");
    }
    cursor = ahead;
    return *value / 60;
}

char TakeHemisphere(CTextCursor& cursor)
{
    CTextCursor ahead = cursor;
    ahead.SkipSpaces();
    for (const std::string_view letter : {"N", "S", "E", "W"})
    {
        if (ahead.Take({letter}))
        {
            cursor = ahead;
            return letter.front();
        }
    }
    return 0;
}

SCoordinate TakeCoordinate(CTextCursor& cursor)
{
    char letter = TakeHemisphere(cursor);
    cursor.SkipSpaces();
    const int sign = cursor.TakeSign();
    std::optional<double> degrees = cursor.TakeDecimal();
    if (!degrees)
    {
        throw CValueError(NOT_A_PLACE);
    }
    if (cursor.Take({"°", "º"}))
    {
        *degrees += TakeSixtieths(cursor, {"'", "′", "’"});
        *degrees += TakeSixtieths(cursor, {"\"", "″", "”"}) / 60;
    }
    letter = letter != 0 ? letter : TakeHemisphere(cursor);
    if (sign != 0 && letter != 0)
    {
        throw CValueError("a sign together with N, S, E or W is ambiguous");
    }
    return {sign < 0 || letter == 'S' || letter == 'W' ? -*degrees : *degrees, letter};
}
} // namespace

SLatLon ParsePlace(std::string_view text)
{
    CTextCursor cursor(text);
    SCoordinate latitude = TakeCoordinate(cursor);
    const bool hasSpace = cursor.SkipSpaces();
    const bool isSeparated = cursor.Take({",", ";"}) || hasSpace;
    SCoordinate longitude = TakeCoordinate(cursor);
    if (!cursor.IsAtEnd() || (!isSeparated && (latitude.letter == 0 || longitude.letter == 0)))
    {
        throw CValueError(NOT_A_PLACE);
    }
    if (latitude.IsLongitude() && longitude.IsLatitude())
    {
        std::swap(latitude, longitude);
    }
    if (latitude.IsLongitude() || longitude.IsLatitude())
    {
        throw CValueError("it needs one latitude (N or S) and one longitude (E or W)");
    }
    if (std::abs(latitude.degrees) > 90)
    {
        throw CValueError("the latitude must be from -90 to 90");
    }
    if (std::abs(longitude.degrees) > 180)
    {
        throw CValueError("the longitude must be from -180 to 180");
    }
    return {latitude.degrees, longitude.degrees};
}

} // namespace earth
