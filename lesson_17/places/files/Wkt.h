#pragma once
#include "MarkerRows.h"

#include <optional>

// The "well-known text" that GIS programs write in a cell, such as POINT (2.35 48.85).
namespace earth
{

bool IsWkt(std::string_view text);

// Tells the rows of any other shape, and returns none. Throws CValueError.
std::optional<SLatLon> ReadWktPoint(std::string_view text, CMarkerRows& rows);

} // namespace earth
