#include "Markers.h"

#include "MarkerRows.h"
#include "PlaceText.h"

#include <algorithm>
#include <libchapter3/base/Files.h>
#include <libchapter3/base/Log.h>
#include <libchapter3/base/Text.h>

namespace earth
{

SMarker ParseMarker(std::string_view text)
{
    // A place may have an equals sign of its own, as a link has, so try each.
    for (size_t end = text.find('=');; end = text.find('=', end + 1))
    {
        try
        {
            const SLatLon place = ParsePlace(text.substr(0, end));
            return {place, CleanLabel(end == std::string_view::npos ? "" : text.substr(end + 1))};
        }
        catch (const CValueError&)
        {
            if (text.find('=', std::min(end, text.size() - 1) + 1) == std::string_view::npos)
            {
                throw;
            }
        }
    }
}

std::string FormatMarker(const SMarker& marker)
{
    return FormatPlace(marker.place) + (marker.label.empty() ? "" : "=" + marker.label);
}

std::vector<SMarker> ParseMarkers(std::string_view bytes, const std::string& name)
{
    const SDecodedText text = DecodeText(bytes);
    SMarkerRows rows;
    try
    {
        (IsXplanetMarkers(text.utf8) ? ReadXplanetMarkers : ReadCsvMarkers)(text.utf8, rows);
    }
    catch (const CValueError& error)
    {
        throw std::runtime_error(name + ":" + std::to_string(rows.line) + ": " + error.what());
    }
    if (!text.guessedAs.empty())
    {
        Log("note: " + name + " is not Unicode, so it is read as " + std::string(text.guessedAs) +
            "; if its letters come out wrong, save it as UTF-8");
    }
    if (rows.markers.empty())
    {
        Log("warning: " + name + " has no markers");
    }
    return std::move(rows.markers);
}

SMarkerSet ReadMarkerFile(const std::filesystem::path& path)
{
    constexpr std::uintmax_t MAX_MEGABYTES = 256;
    std::error_code error;
    if (const std::uintmax_t size = std::filesystem::file_size(path, error);
        !error && size > MAX_MEGABYTES * 1'000'000)
    {
        throw std::runtime_error("cannot read " + PathToUtf8(path) + ": the limit for a file of markers is " +
                                 std::to_string(MAX_MEGABYTES) + " MB");
    }
    const Bytes bytes = ReadWholeFile(path);
    return {ParseMarkers({reinterpret_cast<const char*>(bytes.data()), bytes.size()}, PathToUtf8(path)),
            path};
}

void AddMarkers(MarkerSets& sets, SMarkerSet added)
{
    size_t count = added.markers.size();
    for (const auto& set : sets)
    {
        count += set->markers.size();
    }
    if (count > MAX_MARKERS)
    {
        throw CValueError("the limit is " + std::to_string(MAX_MARKERS) + " markers in all");
    }
    sets.push_back(std::make_shared<const SMarkerSet>(std::move(added)));
}

} // namespace earth
