#pragma once
#include <filesystem>
#include <lesson_17/Namespace.h>
#include <libchapter3/scene/LatLon.h>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace earth
{

constexpr size_t MAX_MARKERS = 1'000'000;

struct SMarker
{
    SLatLon place;
    std::string label; // UTF-8; may be empty
};

struct SMarkerSet
{
    std::vector<SMarker> markers;
    std::filesystem::path file; // empty if they were typed
};

// The sets are shared, so that a view stays cheap to copy and to compare.
using MarkerSets = std::vector<std::shared_ptr<const SMarkerSet>>;

// Throws CValueError past the limit.
void AddMarkers(MarkerSets& sets, SMarkerSet added);

// PLACE or PLACE=LABEL. A name is its own label. Throws CValueError.
SMarker ParseMarker(std::string_view text);
std::string FormatMarker(const SMarker& marker);

// Any format of docs/pictures.md. Throws std::runtime_error with the name, the line and the cause.
std::vector<SMarker> ParseMarkers(std::string_view bytes, const std::string& name);
SMarkerSet ReadMarkerFile(const std::filesystem::path& path);

} // namespace earth
