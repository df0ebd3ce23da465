#include "Markers.h"

#include "Letters.h"
#include "PlaceText.h"

#include <algorithm>

namespace earth
{

SMarker ParseMarker(std::string_view text)
{
    // A place may have an equals sign of its own, as a link has, so try each.
    for (size_t end = 0; end <= text.size(); ++end)
    {
        if (const auto place =
                end == text.size() || text[end] == '=' ? TryDegrees(text.substr(0, end)) : std::nullopt)
        {
            return {*place, CleanLabel(text.substr(std::min(end + 1, text.size())))};
        }
    }
    const size_t end = text.find('=');
    const bool hasLabel = end != std::string_view::npos;
    if (hasLabel && TryDegrees(text.substr(end + 1)))
    {
        throw CValueError("the place must come before the label");
    }
    const SNamedPlace found = FindPlace(text.substr(0, end));
    return {found.place, hasLabel ? CleanLabel(text.substr(end + 1)) : found.name};
}

std::string FormatMarker(const SMarker& marker)
{
    return FormatPlace(marker.place) + (marker.label.empty() ? "" : "=" + marker.label);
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
