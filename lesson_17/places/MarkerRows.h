#pragma once
#include "Markers.h"

// The two formats of a marker file. The readers take UTF-8, and throw CValueError.
namespace earth
{

struct SMarkerRows
{
    void Add(SLatLon place, std::string_view label);

    std::vector<SMarker> markers;
    int line = 1; // the one being read
};

// One line of text. Throws if it is too long, or not UTF-8.
std::string CleanLabel(std::string_view text);

bool IsXplanetMarkers(std::string_view text);
void ReadXplanetMarkers(std::string_view text, SMarkerRows& rows);
void ReadCsvMarkers(std::string_view text, SMarkerRows& rows);

} // namespace earth
