#include "PlaceText.h"

#include "PastedText.h"

#include <cmath>
#include <libchapter3/base/Log.h>

namespace earth
{
namespace
{
struct SCoordinate
{
    double degrees = 0;
    char letter = 0; // N, S, E, W or none
    bool hasLetterAndSign = false;

    bool IsLatitude() const { return letter == 'N' || letter == 'S'; }
    bool IsLongitude() const { return letter == 'E' || letter == 'W'; }
};

// What surrounds the two numbers where people copy them from.
constexpr SRewrite PLACE_WRAPPINGS[] = {
    // A geo URI may add a height and parameters. With a query, the numbers are not the place.
    {R"(^GEO: ?([^,]+,[^,;?]+)(,[-\d.]+)?(;CRS=WGS84|;U=[\d.]+|\?Z=[\d.]+)*$)", "$1"},
    {R"(^(HTTP[^@]*/)?@([-\d.]+, ?[-\d.]+)(,[\d.]+[A-Z].*|/.*)?$)", "$2"}, // Google Maps
    {R"(^HTTP.*#MAP=[\d.]+/([-\d.]+)/([-\d.]+)(&.*)?$)", "$1,$2"},         // OpenStreetMap
    {R"(^\((.*)\)$|^\[(.*)\]$)", "$1$2"},
};

// Only where both numbers have one, or letters tell them apart: 48,85 alone is a whole place.
constexpr SRewrite DECIMAL_COMMAS[] = {
    {R"(^([^.,]*\d),(\d+(?!,?\d)[^.]*\d),(\d[^.,]*)$)", "$1.$2.$3"},
    {R"(^(?=.*[NS])(?=.*[EW])([^.]*\d),(\d[^.]*)$)", "$1.$2"},
};

// Minutes and seconds without their marks, as in 46-13.4N 004-26.2E. Again, letters must tell the two apart.
constexpr SRewrite BARE_MINUTES[] = {
    {R"(([NSEW] ?\d+)(?: ?° ?|[ -])(\d+)(?:' ?|[ -])([\d.]+)(?=[ ,;]*(?:[NSEW] ?\d|$)))", "$1°$2'$3\""},
    {R"(([NSEW] ?\d+)(?: ?° ?|[ -])([\d.]+)(?=[ ,;]*(?:[NSEW] ?\d|$)))", "$1°$2'"},
    {R"((^|[NSEW][ ,;]*)(\d+)(?: ?° ?|[ -])(\d+)(?:' ?|[ -])([\d.]+)(?= ?[NSEW]))", "$1$2°$3'$4\""},
    {R"((^|[NSEW][ ,;]*)(\d+)(?: ?° ?|[ -])([\d.]+)(?= ?[NSEW]))", "$1$2°$3'"},
};

// Takes the next number only if the mark follows it.
double TakeSixtieths(CTextCursor& cursor, std::string_view mark)
{
    CTextCursor ahead = cursor;
    ahead.SkipSpaces();
    const std::optional<double> value = ahead.TakeDecimal();
    if (!value || !ahead.Take({mark}))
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

std::optional<SCoordinate> TakeCoordinate(CTextCursor& cursor, bool mayHaveExponent)
{
    char letter = TakeHemisphere(cursor);
    cursor.SkipSpaces();
    const int sign = cursor.TakeSign();
    std::optional<double> degrees = mayHaveExponent ? cursor.TakeScientific() : cursor.TakeDecimal();
    if (!degrees)
    {
        return std::nullopt;
    }
    if (cursor.Take({"°", " °"}))
    {
        *degrees += TakeSixtieths(cursor, "'");
        *degrees += TakeSixtieths(cursor, "\"") / 60;
    }
    letter = letter != 0 ? letter : TakeHemisphere(cursor);
    return SCoordinate{sign < 0 || letter == 'S' || letter == 'W' ? -*degrees : *degrees, letter,
                       sign != 0 && letter != 0};
}

std::optional<std::pair<SCoordinate, SCoordinate>> ReadCoordinates(const std::string& text)
{
    // In 2E48N the E is east.
    const bool mayHaveExponent = text.find_first_of("NS") == std::string::npos;
    CTextCursor cursor(text);
    const std::optional<SCoordinate> first = TakeCoordinate(cursor, mayHaveExponent);
    const bool hasSpace = cursor.SkipSpaces();
    const bool isSeparated = cursor.Take({",", ";"}) || hasSpace;
    const std::optional<SCoordinate> second = TakeCoordinate(cursor, mayHaveExponent);
    if (!first || !second || !cursor.IsAtEnd() ||
        (!isSeparated && (first->letter == 0 || second->letter == 0)))
    {
        return std::nullopt;
    }
    return std::pair(*first, *second);
}

// Climate models and planetary maps count from 0 to 360.
double WrapLongitude(double degrees)
{
    if (!(std::abs(degrees) <= 360))
    {
        throw CValueError("the longitude must be from -360 to 360");
    }
    return std::remainder(degrees, 360);
}
} // namespace

SLatLon ParseDegrees(std::string_view text, bool isLongitudeFirst)
{
    // The plainest reading that fits is the one that counts.
    std::string plain = NormaliseText(text);
    auto pair = ReadCoordinates(plain);
    for (const auto rewrites :
         std::initializer_list<std::span<const SRewrite>>{PLACE_WRAPPINGS, DECIMAL_COMMAS, BARE_MINUTES})
    {
        if (!pair)
        {
            plain = Rewrite(plain, rewrites);
            pair = ReadCoordinates(plain);
        }
    }
    if (!pair)
    {
        throw CValueError("it is not clearly one latitude and one longitude");
    }
    auto [latitude, longitude] = *pair;
    if (latitude.hasLetterAndSign || longitude.hasLetterAndSign)
    {
        throw CValueError("a sign together with N, S, E or W is ambiguous");
    }
    if (isLongitudeFirst || (latitude.IsLongitude() && longitude.IsLatitude()))
    {
        std::swap(latitude, longitude);
    }
    if (latitude.IsLongitude() || longitude.IsLatitude())
    {
        throw CValueError("it needs one latitude (N or S) and one longitude (E or W)");
    }
    return CheckPlace({latitude.degrees, longitude.degrees});
}

std::optional<SLatLon> TryDegrees(std::string_view text)
try
{
    return ParseDegrees(text);
}
catch (const CValueError&)
{
    return std::nullopt;
}

SNamedPlace FindPlace(std::string_view text)
{
    if (NormaliseText(text).empty() || text.find_first_of("0123456789") != std::string_view::npos)
    {
        return {ParseDegrees(text)};
    }
    SNamedPlace found = FindPlaceByName(text);
    if (!found.note.empty())
    {
        Log("note: " + found.note);
    }
    return found;
}

SLatLon CheckPlace(SLatLon place)
{
    if (!(std::abs(place.latitude) <= 90))
    {
        throw CValueError("the latitude must be from -90 to 90");
    }
    return {place.latitude, WrapLongitude(place.longitude)};
}

double ParseLongitude(std::string_view text)
{
    const std::string plain = NormaliseText(text);
    CTextCursor cursor(plain);
    const std::optional<SCoordinate> longitude = TakeCoordinate(cursor, true);
    if (!longitude || longitude->IsLatitude() || longitude->hasLetterAndSign || !cursor.IsAtEnd())
    {
        throw CValueError("it is not a longitude in degrees");
    }
    return WrapLongitude(longitude->degrees);
}

} // namespace earth
