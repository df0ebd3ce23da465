#include "MapImages.h"

#include "EmbeddedFiles.h"
#include "MapPlacement.h"

#include <algorithm>
#include <glm/common.hpp>
#include <libchapter3/base/Log.h>
#include <libchapter3/base/Pipes.h>
#include <libchapter3/image/Resample.h>
#include <sstream>

namespace earth
{
namespace
{
std::string NameMap(const MapPath& path, std::string_view builtIn)
{
    return path ? CPipe::GetName(path->path, CPipe::End::Reading) : std::string(builtIn);
}

std::string DescribeExtent(const SGeoExtent& extent)
{
    std::ostringstream text;
    text << "longitudes " << extent.left << " to " << extent.right << " and latitudes " << extent.bottom
         << " to " << extent.top;
    return text.str();
}

CImage LoadUsersMap(const SMapFile& map, PixelFormat format)
{
    auto [image, facts] = map.isPipe ? ReadImagePipe(map.path, format) : ReadImageFile(map.path, format);
    const SGeoExtent extent = FindMapExtent(map, image.GetSize(), facts);
    return PlaceOnGlobe(std::move(image), extent);
}

CImage LoadMapFile(const MapPath& path, std::string_view builtIn, PixelFormat format)
{
    if (!path)
    {
        return DecodeBuiltInMap(builtIn, format);
    }
    if (!path->keptImage)
    {
        return LoadUsersMap(*path, format);
    }
    CImage& kept = *path->keptImage;
    if (kept.GetSize() == glm::ivec2(0))
    {
        kept = LoadUsersMap(*path, format);
    }
    CImage copy(kept.GetSize(), format);
    std::copy(kept.GetRow(0), kept.GetRow(kept.GetSize().y), copy.GetRow(0));
    return copy;
}

CImage ExtractChannel(const CImage& redGreen, int channel)
{
    const glm::ivec2 size = redGreen.GetSize();
    CImage grey(size, PixelFormat::Grey);
    const std::uint8_t* from = redGreen.GetRow(0) + channel;
    std::uint8_t* to = grey.GetRow(0);
    for (size_t i = 0; i < size_t(size.x) * size.y; ++i)
    {
        to[i] = from[2 * i];
    }
    return grey;
}

CImage PackChannels(CImage red, CImage green)
{
    // The finer of the two sets the size.
    const auto getArea = [](const CImage& image) { return size_t(image.GetSize().x) * image.GetSize().y; };
    const glm::ivec2 size = (getArea(red) >= getArea(green) ? red : green).GetSize();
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
    for (size_t i = 0, count = getArea(packed); i < count; ++i)
    {
        to[2 * i] = reds[i];
        to[2 * i + 1] = greens[i];
    }
    return packed;
}
} // namespace

SGeoExtent FindMapExtent(const SMapFile& map, glm::ivec2 size, const SImageFacts& facts)
{
    const std::string name = NameMap(map, {});
    if (!facts.otherGrid.empty())
    {
        throw std::runtime_error("cannot use " + name + ": " + facts.otherGrid +
                                 "; make it equirectangular with gdalwarp -t_srs EPSG:4326");
    }
    for (const std::string& note : facts.notes)
    {
        Log(std::string("note: ").append(name).append(": ").append(note));
    }
    if (facts.extent && !CoversGlobe(*facts.extent, size))
    {
        Log("warning: " + name + " covers only a region, " + DescribeExtent(*facts.extent) +
            "; the rest is black");
    }
    if (!facts.extent && std::abs(size.x - 2 * size.y) > 1)
    {
        Log("warning: " + name + " is " + DescribeSize(size) +
            ", not 2:1 as an equirectangular map is; it is stretched over the globe");
    }
    return facts.extent.value_or(SGeoExtent{map.westDegrees, map.westDegrees + 360});
}

CImage DecodeBuiltInMap(std::string_view name, PixelFormat format)
{
    const std::string_view content = FindEmbeddedFile(name);
    return DecodeImage({reinterpret_cast<const std::uint8_t*>(content.data()), content.size()}, name, format);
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

void SMapSettings::KeepPipedMaps()
{
    for (MapPath* map : {&day, &night, &surface, &cloud, &water})
    {
        if (*map && (*map)->isPipe)
        {
            (*map)->keptImage = std::make_shared<CImage>();
        }
    }
}

bool SMapSettings::ReadsPipe(const std::optional<std::filesystem::path>& pipe) const
{
    const auto maps = {&day, &night, &surface, &cloud, &water, &height};
    return std::any_of(maps.begin(), maps.end(), [&](const MapPath* map) {
        return *map && (*map)->isPipe && (!pipe || (*map)->path == *pipe);
    });
}

SMapImage LoadDayMap(const MapPath& path)
{
    return {NameMap(path, "the day map"), MakeMipmaps(LoadMapFile(path, "res/day.jpg", PixelFormat::Rgba))};
}

SMapImage LoadNightMap(const MapPath& path)
{
    return {NameMap(path, "the night map"),
            MakeMipmaps(LoadMapFile(path, "res/night.jpg", PixelFormat::Rgba))};
}

SMapImage LoadSurfaceMap(const SMapSettings& settings)
{
    const CImage both =
        settings.surface ? LoadMapFile(settings.surface, {}, PixelFormat::RedGreen) : CImage();
    const auto loadChannel = [&](const MapPath& path, std::string_view builtIn, int channel) {
        return path || !settings.surface ? LoadMapFile(path, builtIn, PixelFormat::Grey)
                                         : ExtractChannel(both, channel);
    };
    CImage clouds({1, 1}, PixelFormat::Grey);
    *clouds.GetRow(0) = 0;
    if (settings.hasClouds)
    {
        clouds = loadChannel(settings.cloud, "res/clouds.jpg", 0);
    }
    CImage packed = PackChannels(std::move(clouds), loadChannel(settings.water, "res/water.png", 1));
    return {NameMap(settings.surface, "the map of clouds and water"), MakeMipmaps(std::move(packed))};
}

void FitMapToLimit(SMapImage& map, int limit)
{
    const glm::ivec2 size = map.levels.front().GetSize();
    const int longest = std::max(size.x, size.y);
    if (longest <= limit)
    {
        return;
    }
    const glm::ivec2 fitted =
        glm::max(glm::ivec2(glm::round(glm::dvec2(size) * double(limit) / double(longest))), 1);
    Log("note: " + map.name + " is " + DescribeSize(size) + "; scaling it down to " + DescribeSize(fitted) +
        ", as this driver's textures end at " + std::to_string(limit) + " a side");
    // Each image goes as soon as it can: together they may be gigabytes.
    map.levels.resize(1);
    CImage scaled = ResizeImage(map.levels.front().GetView(), fitted);
    map.levels.clear();
    map.levels = MakeMipmaps(std::move(scaled));
}

} // namespace earth
