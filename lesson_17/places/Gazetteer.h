#pragma once
#include <lesson_17/Namespace.h>
#include <libchapter3/scene/LatLon.h>
#include <string>
#include <string_view>

namespace earth
{

struct SNamedPlace
{
    SLatLon place;
    std::string name; // as the list spells it; empty for a place that was given in degrees
    std::string note; // which one was taken, if several share the name
};

// A country or a large city, in any case and with or without accents. A country, or a state of the US,
// may follow: "Paris, US". Throws CValueError with the nearest spellings.
SNamedPlace FindPlaceByName(std::string_view text);

} // namespace earth
