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
    std::shared_ptr<Bytes> piped = std::make_shared<Bytes>(); // a pipe gives its file once, so it is kept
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

    // Whether a map comes from this pipe, or else from any.
    bool ReadsPipe(const std::optional<std::filesystem::path>& pipe = std::nullopt) const;
};

struct SMapImage
{
    std::string name;               // for messages
    std::vector<CImage> levels;     // the map, perhaps at a fraction of its size, and its mipmaps
    glm::ivec2 wholeSize{0};        // of the map as its file has it
    std::vector<std::string> notes; // that the user should be told
};

// Detail is counted in rows from pole to pole, with twice as many columns.
constexpr int ALL_ROWS = INT_MAX / 2;
int CountRows(glm::ivec2 size);

// Each gives the smallest mipmap level that has that many rows, and those below it.
// These throw, with the path and the cause.
SMapImage LoadDayMap(const MapPath& path, int rows);
SMapImage LoadNightMap(const MapPath& path, int rows);
// Cloud cover in red, water in green.
SMapImage LoadSurfaceMap(const SMapSettings& settings, int rows);
SMapImage LoadBuiltInMap(std::string name, std::string_view file, PixelFormat format, int rows);

// The parts of those, for other kinds of map.
// Where the user's map lies. Adds what the user should know of it, and throws if it cannot be placed.
SGeoExtent FindMapExtent(const SMapFile& map, const SImageFile& file, std::vector<std::string>& notes);
std::vector<CImage> MakeMipmaps(CImage image);

// The size, scaled down if a side is longer than the limit; and the same for a map.
glm::ivec2 FitToLimit(glm::ivec2 size, int limit);
void FitMapToLimit(SMapImage& map, int limit);

} // namespace earth
