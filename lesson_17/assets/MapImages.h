#pragma once
#include <filesystem>
#include <lesson_17/Namespace.h>
#include <libchapter3/image/ImageFile.h>
#include <memory>
#include <optional>
#include <vector>

// Maps on their way from a file to a texture. There is no GL here, so any thread may do this.
namespace earth
{

// One of the user's maps.
struct SMapFile
{
    SMapFile(std::filesystem::path file, double west = -180)
        : path(std::move(file))
        , westDegrees(west)
    {
    }

    std::filesystem::path path;
    double westDegrees; // the longitude of the left edge, unless the file gives its extent
    bool isPipe = false;
    // A pipe gives its map once. If this is there, the map is kept in it for the next load.
    std::shared_ptr<CImage> keptImage;
};

// None means the built-in map.
using MapPath = std::optional<SMapFile>;

struct SMapSettings
{
    MapPath day;
    MapPath night;
    MapPath surface;
    MapPath cloud; // this and the next replace one channel of the surface map each
    MapPath water;
    MapPath height;
    bool hasClouds = true;
    double westDegrees = -180; // for each map that the user gives

    // For a window, which loads its maps again for each new context.
    void KeepPipedMaps();
    // Whether a map comes from this pipe, or else from any.
    bool ReadsPipe(const std::optional<std::filesystem::path>& pipe = std::nullopt) const;
};

struct SMapImage
{
    std::string name;           // for messages
    std::vector<CImage> levels; // the map and its mipmaps
};

// These throw, with the path and the cause.
SMapImage LoadDayMap(const MapPath& path);
SMapImage LoadNightMap(const MapPath& path);
// Cloud cover in red, water in green.
SMapImage LoadSurfaceMap(const SMapSettings& settings);

// The parts of those, for other kinds of map.
CImage DecodeBuiltInMap(std::string_view name, PixelFormat format);
// Where the user's map lies. Logs what the user should know of it, and throws if it cannot be placed.
SGeoExtent FindMapExtent(const SMapFile& map, glm::ivec2 size, const SImageFacts& facts);
std::vector<CImage> MakeMipmaps(CImage image);

// Scales the map down, and says so, if a side is longer than the limit.
void FitMapToLimit(SMapImage& map, int limit);

} // namespace earth
