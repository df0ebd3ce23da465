#pragma once
#include "Numbers.h"

#include <lesson_17/Namespace.h>
#include <libchapter3/scene/LatLon.h>

namespace earth
{

// -33.9,151.2 or 33.9S 151.2E or 48°51'N 2°21'E, and the other forms of docs/command-line.md
SLatLon ParsePlace(std::string_view text);
// -30 or 30W or 330, to -180 to 180.
double ParseLongitude(std::string_view text);

inline std::string FormatPlace(SLatLon place)
{
    return FormatRounded(place.latitude) + "," + FormatRounded(place.longitude);
}

} // namespace earth
