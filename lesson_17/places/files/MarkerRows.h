#pragma once
#include <lesson_17/places/Markers.h>

#include <map>

// The formats of a marker file. The readers take UTF-8, and throw CValueError. Their rule: whatever
// could change a place is understood or refused, and whatever is left out is told.
namespace earth
{

constexpr int MAX_NESTING = 64; // in JSON and XML

// What a reader has found so far, and where it is.
class CMarkerRows
{
public:
    explicit CMarkerRows(std::string fileName)
        : m_fileName(std::move(fileName))
    {
    }

    // `unit` is for formats that are not read by lines.
    void MoveTo(int number, const char* unit = nullptr);
    // Such as "a.csv:3" or "a.geojson: feature 3".
    std::string DescribePosition() const;

    void Add(SLatLon place, std::string_view label);
    // Each text is told once, with the first few positions that it was given at.
    void Note(const std::string& text);
    // Takes a clause such as "a row with no coordinates".
    void LeaveOut(const std::string& what) { Note("left out " + what); }

    // Logs the notes.
    std::vector<SMarker> Finish();

private:
    std::string m_fileName;
    std::vector<SMarker> m_markers;
    std::map<std::string, std::vector<int>> m_notes;
    int m_number = 1;
    const char* m_unit = nullptr;
};

// For a message: in quotes, on one line, and cut short if it is long.
std::string QuoteText(std::string_view text);

// Throws unless the name of a coordinate system, such as EPSG:4326, is one of longitudes and latitudes.
void RequireDegrees(std::string_view system);

void ReadCsvMarkers(std::string_view text, CMarkerRows& rows);
void ReadGeoJsonMarkers(std::string_view text, CMarkerRows& rows);
void ReadXmlMarkers(std::string_view text, CMarkerRows& rows);

// These return false if the text is in another format.
bool TryGeoNamesMarkers(std::string_view text, CMarkerRows& rows);
bool TryXplanetMarkers(std::string_view text, CMarkerRows& rows);

} // namespace earth
