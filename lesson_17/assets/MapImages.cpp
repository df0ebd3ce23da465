#include "MapImages.h"

#include "BuiltInMaps.h"
#include "MapPlacement.h"

#include <algorithm>
#include <glm/common.hpp>
#include <libchapter3/base/Pipes.h>
#include <libchapter3/image/Resample.h>
#include <sstream>

namespace earth
{
namespace
{
std::string NameMap(const SMapFile& map)
{
    return CPipe::GetName(map.path, CPipe::End::Reading);
}

size_t GetArea(glm::ivec2 size)
{
    return size_t(size.x) * size_t(size.y);
}

std::string DescribeExtent(const SGeoExtent& extent)
{
    std::ostringstream text;
    text << "longitudes " << extent.left << " to " << extent.right << " and latitudes " << extent.bottom
         << " to " << extent.top;
    return text.str();
}

// The first level alone. Whatever the decoder could not leave out is halved away.
SMapImage StartMap(std::string name, CImage image, glm::ivec2 wholeSize, int rows)
{
    while (CountRows(image.GetSize() / 2) >= std::max(rows, 1))
    {
        image = HalveImage(image.GetView());
    }
    SMapImage map{.name = std::move(name), .wholeSize = wholeSize};
    map.levels.push_back(std::move(image));
    return map;
}

SMapImage FinishMap(SMapImage map)
{
    map.levels = MakeMipmaps(std::move(map.levels.front()));
    return map;
}

SMapImage ReadBuiltInMap(std::string name, std::string_view fileName, PixelFormat format, int rows)
{
    const SBuiltInMap builtIn = FindBuiltInMap(fileName);
    const ByteSpan content(reinterpret_cast<const std::uint8_t*>(builtIn.content.data()),
                           builtIn.content.size());
    SImageFile file = ReadImageBytes(content, fileName, format, {2 * rows, rows});
    return StartMap(std::move(name), std::move(file.image), file.wholeSize * builtIn.divisor, rows);
}

SMapImage ReadUsersMap(const SMapFile& map, PixelFormat format, int rows)
{
    const std::string name = NameMap(map);
    // A map is turned by whole pixels, so those must be fine.
    const glm::ivec2 enough = map.westDegrees == -180 ? glm::ivec2(2 * rows, rows) : WHOLE_IMAGE;
    SImageFile file = !map.isPipe          ? ReadImageFile(map.path, format, enough)
                      : map.piped->empty() ? ReadImagePipe(map.path, format, enough, map.piped.get())
                                           : ReadImageBytes(*map.piped, name, format, enough);
    std::vector<std::string> notes;
    const SGeoExtent extent = FindMapExtent(map, file, notes);
    const glm::ivec2 divisor = file.wholeSize / file.image.GetSize();
    CImage placed = PlaceOnGlobe(std::move(file.image), extent);
    const glm::ivec2 wholeSize = placed.GetSize() * divisor;
    SMapImage read = StartMap(name, std::move(placed), wholeSize, rows);
    read.notes = std::move(notes);
    return read;
}

CImage ExtractChannel(const CImage& redGreen, int channel)
{
    const glm::ivec2 size = redGreen.GetSize();
    CImage grey(size, PixelFormat::Grey);
    const std::uint8_t* from = redGreen.GetRow(0) + channel;
    std::uint8_t* to = grey.GetRow(0);
    for (size_t i = 0, count = GetArea(size); i < count; ++i)
    {
        to[i] = from[2 * i];
    }
    return grey;
}

glm::ivec2 ChooseFiner(glm::ivec2 size, glm::ivec2 other)
{
    return GetArea(size) >= GetArea(other) ? size : other;
}

CImage PackChannels(CImage red, CImage green)
{
    const glm::ivec2 size = ChooseFiner(red.GetSize(), green.GetSize());
    for (CImage* image : {&red, &green})
    {
        if (image->GetSize() != size)
        {
            *image = ResizeImage(image->GetView(), size);
        }
    }
    CImage packed(size, PixelFormat::RedGreen);
    const std::uint8_t* reds = red.GetRow(0);
    const std::uint8_t* greens = green.GetRow(0);
    std::uint8_t* to = packed.GetRow(0);
    for (size_t i = 0, count = GetArea(size); i < count; ++i)
    {
        to[2 * i] = reds[i];
        to[2 * i + 1] = greens[i];
    }
    return packed;
}
} // namespace

int CountRows(glm::ivec2 size)
{
    return std::min(size.x / 2, size.y);
}

SGeoExtent FindMapExtent(const SMapFile& map, const SImageFile& file, std::vector<std::string>& notes)
{
    const std::string name = NameMap(map);
    const SImageFacts& facts = file.facts;
    const glm::ivec2 size = file.wholeSize;
    if (!facts.otherGrid.empty())
    {
        throw std::runtime_error("cannot use " + name + ": " + facts.otherGrid +
                                 "; make it equirectangular with gdalwarp -t_srs EPSG:4326");
    }
    for (const std::string& note : facts.notes)
    {
        notes.push_back(std::string("note: ").append(name).append(": ").append(note));
    }
    if (facts.extent && !CoversGlobe(*facts.extent, size))
    {
        notes.push_back("warning: " + name + " covers only a region, " + DescribeExtent(*facts.extent) +
                        "; the rest is black");
    }
    if (!facts.extent && std::abs(size.x - 2 * size.y) > 1)
    {
        notes.push_back("warning: " + name + " is " + DescribeSize(size) +
                        ", not 2:1 as an equirectangular map is; it is stretched over the globe");
    }
    return facts.extent.value_or(SGeoExtent{map.westDegrees, map.westDegrees + 360});
}

std::vector<CImage> MakeMipmaps(CImage image)
{
    std::vector<CImage> levels;
    levels.push_back(std::move(image));
    while (levels.back().GetSize() != glm::ivec2(1))
    {
        levels.push_back(HalveImage(levels.back().GetView()));
    }
    return levels;
}

bool SMapSettings::ReadsPipe(const std::optional<std::filesystem::path>& pipe) const
{
    const auto maps = {&day, &night, &surface, &cloud, &water, &height};
    return std::any_of(maps.begin(), maps.end(), [&](const MapPath* map) {
        return *map && (*map)->isPipe && (!pipe || (*map)->path == *pipe);
    });
}

SMapImage LoadBuiltInMap(std::string name, std::string_view file, PixelFormat format, int rows)
{
    return FinishMap(ReadBuiltInMap(std::move(name), file, format, rows));
}

SMapImage LoadDayMap(const MapPath& path, int rows)
{
    return path ? FinishMap(ReadUsersMap(*path, PixelFormat::Rgba, rows))
                : LoadBuiltInMap("the day map", "res/day.jpg", PixelFormat::Rgba, rows);
}

SMapImage LoadNightMap(const MapPath& path, int rows)
{
    return path ? FinishMap(ReadUsersMap(*path, PixelFormat::Rgba, rows))
                : LoadBuiltInMap("the night map", "res/night.jpg", PixelFormat::Rgba, rows);
}

SMapImage LoadSurfaceMap(const SMapSettings& settings, int rows)
{
    const SMapImage both = settings.surface ? ReadUsersMap(*settings.surface, PixelFormat::RedGreen, rows)
                                            : SMapImage{"the map of clouds and water"};
    SMapImage packed{.name = both.name, .notes = both.notes};
    const auto loadChannel = [&](const MapPath& path, std::string_view builtIn, int channel) {
        SMapImage map = path                ? ReadUsersMap(*path, PixelFormat::Grey, rows)
                        : !settings.surface ? ReadBuiltInMap({}, builtIn, PixelFormat::Grey, rows)
                                            : StartMap({}, ExtractChannel(both.levels.front(), channel),
                                                       both.wholeSize, rows);
        packed.wholeSize = ChooseFiner(packed.wholeSize, map.wholeSize);
        packed.notes.insert(packed.notes.end(), map.notes.begin(), map.notes.end());
        return std::move(map.levels.front());
    };
    CImage clouds({1, 1}, PixelFormat::Grey);
    *clouds.GetRow(0) = 0;
    if (settings.hasClouds)
    {
        clouds = loadChannel(settings.cloud, "res/clouds.jpg", 0);
    }
    packed.levels =
        MakeMipmaps(PackChannels(std::move(clouds), loadChannel(settings.water, "res/water.png", 1)));
    return packed;
}

glm::ivec2 FitToLimit(glm::ivec2 size, int limit)
{
    const double scale = std::min(double(limit) / std::max(size.x, size.y), 1.0);
    return glm::max(glm::ivec2(glm::round(glm::dvec2(size) * scale)), 1);
}

void FitMapToLimit(SMapImage& map, int limit)
{
    const glm::ivec2 fitted = FitToLimit(map.levels.front().GetSize(), limit);
    if (fitted == map.levels.front().GetSize())
    {
        return;
    }
    // Each image goes as soon as it can: together they may be gigabytes.
    map.levels.resize(1);
    CImage scaled = ResizeImage(map.levels.front().GetView(), fitted);
    map.levels.clear();
    map.levels = MakeMipmaps(std::move(scaled));
}

} // namespace earth
