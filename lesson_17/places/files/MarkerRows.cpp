#include "MarkerRows.h"

#include <lesson_17/places/Letters.h>
#include <lesson_17/places/PlaceText.h>

#include <algorithm>
#include <libchapter3/base/Log.h>

namespace earth
{

void CMarkerRows::MoveTo(int number, const char* unit)
{
    m_number = number;
    m_unit = unit;
}

std::string CMarkerRows::DescribePosition() const
{
    return m_fileName + (m_unit != nullptr ? std::string(": ") + m_unit + " " : ":") +
           std::to_string(m_number);
}

void CMarkerRows::Add(SLatLon place, std::string_view label)
{
    if (m_markers.size() == MAX_MARKERS)
    {
        throw CValueError("the limit is " + std::to_string(MAX_MARKERS) + " markers");
    }
    m_markers.push_back({CheckPlace(place), CleanLabel(label)});
}

void CMarkerRows::Note(const std::string& text)
{
    if (std::vector<int>& numbers = m_notes[text]; numbers.empty() || numbers.back() != m_number)
    {
        numbers.push_back(m_number);
    }
}

std::vector<SMarker> CMarkerRows::Finish()
{
    constexpr size_t MAX_SHOWN = 10;
    for (const auto& [text, numbers] : m_notes)
    {
        std::string note = "note: " + m_fileName + ": " + text + " (" + (m_unit != nullptr ? m_unit : "line");
        for (size_t i = 0; i < std::min(numbers.size(), MAX_SHOWN); ++i)
        {
            note += (i > 0 ? ", " : numbers.size() > 1 ? "s " : " ") + std::to_string(numbers[i]);
        }
        Log(note + (numbers.size() > MAX_SHOWN
                        ? " and " + std::to_string(numbers.size() - MAX_SHOWN) + " more)"
                        : ")"));
    }
    if (m_markers.empty())
    {
        Log("warning: " + m_fileName + " has no markers");
    }
    return std::move(m_markers);
}

std::string QuoteText(std::string_view text)
{
    size_t size = std::min<size_t>(text.size(), 60);
    while (size > 0 && size < text.size() && (text[size] & 0xC0) == 0x80) // within a letter
    {
        --size;
    }
    return "'" + CleanLabel(text.substr(0, size)) + (size < text.size() ? "...'" : "'");
}

void RequireDegrees(std::string_view system)
{
    // WGS 84, and the systems of Europe, North America and Australia that lie within metres of it.
    const std::string words = " " + FoldWords(system);
    const auto names = {" 4326", " 4979", " crs84", " wgs84", " wgs 84", " 4258", " 4269", " 4283", " 7844"};
    if (std::none_of(names.begin(), names.end(), [&](const char* name) { return words.ends_with(name); }))
    {
        throw CValueError("its coordinate system is " + QuoteText(system) +
                          "; convert it with ogr2ogr -t_srs EPSG:4326");
    }
}

} // namespace earth
