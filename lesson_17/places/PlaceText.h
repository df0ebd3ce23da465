#pragma once
#include "Gazetteer.h"
#include "Numbers.h"

namespace earth
{

// -33.9,151.2 or 33.9S 151.2E or 48°51'N 2°21'E, and the other forms of docs/command-line.md
SLatLon ParseDegrees(std::string_view text, bool isLongitudeFirst = false);
std::optional<SLatLon> TryDegrees(std::string_view text);

// Those, or a name. If several places share it, a note in the log says which was taken.
SNamedPlace FindPlace(std::string_view text);

inline SLatLon ParsePlace(std::string_view text)
{
    return FindPlace(text).place;
}

// Throws CValueError if it is not on Earth, and brings the longitude to -180 to 180.
SLatLon CheckPlace(SLatLon place);

// -30 or 30W or 330, to -180 to 180.
double ParseLongitude(std::string_view text);

inline std::string FormatPlace(SLatLon place)
{
    return FormatRounded(place.latitude) + "," + FormatRounded(place.longitude);
}

} // namespace earth
