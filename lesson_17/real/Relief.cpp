#include "Relief.h"

#include "MoonOrbit.h"

#include <algorithm>
#include <lesson_17/assets/MapPlacement.h>
#include <lesson_17/scene/Ecliptic.h>

namespace earth
{
namespace
{
constexpr std::uint8_t FLAT = 128;

// Measurements are metres, and so are 16-bit levels that all could be. Otherwise white is Everest.
float GetMetresPerLevel(const SImageFacts& facts)
{
    constexpr float EVEREST_METRES = 8849;
    const auto isTooHigh = [](float level) { return level > 9000; };
    const bool areMetres =
        !facts.white ||
        (*facts.white > 255 && std::none_of(facts.samples.begin(), facts.samples.end(), isTooHigh));
    return areMetres ? 1 : EVEREST_METRES / *facts.white;
}

// Never 0, which is left for where the map does not reach.
std::uint8_t EncodeSlope(float slope)
{
    const float root = std::copysign(std::sqrt(std::min(std::abs(slope) / 0.25F, 1.0F)), slope);
    return std::isnan(slope) ? FLAT : std::uint8_t(std::lround(FLAT + 127 * root));
}

CImage FindSlopes(const SImageFacts& facts, glm::ivec2 size, const SGeoExtent& extent)
{
    // From one column to the next at the equator, and from one row to the next; negative if they run west or
    // south.
    const glm::dvec2 stepDegrees =
        glm::dvec2(extent.right - extent.left, extent.bottom - extent.top) / glm::dvec2(size);
    const glm::dvec2 stepLevels =
        glm::radians(stepDegrees) * (1000.0 * EARTH_RADIUS_KM) / double(GetMetresPerLevel(facts));
    const bool wraps = CoversGlobe(extent, size);
    const auto getHeight = [&](int x, int y) {
        x = wraps ? (x + size.x) % size.x : std::clamp(x, 0, size.x - 1);
        return facts.samples[size_t(std::clamp(y, 0, size.y - 1)) * size_t(size.x) + size_t(x)];
    };
    CImage slopes(size, PixelFormat::RedGreen);
    for (int y = 0; y < size.y; ++y)
    {
        const double rowRadius = std::max(Cos(extent.top + (y + 0.5) * stepDegrees.y), 0.05);
        const glm::vec2 span(2 * stepLevels.x * rowRadius, 2 * stepLevels.y);
        std::uint8_t* texel = slopes.GetRow(y);
        for (int x = 0; x < size.x; ++x)
        {
            *texel++ = EncodeSlope((getHeight(x + 1, y) - getHeight(x - 1, y)) / span.x);
            *texel++ = EncodeSlope((getHeight(x, y + 1) - getHeight(x, y - 1)) / span.y);
        }
    }
    return slopes;
}

SMapImage LoadUsersRelief(const SMapFile& heights)
{
    SImageFile file = ReadImageSamples(heights.path);
    file.facts.notes.clear(); // they are about showing the numbers as greys
    SMapImage relief{"relief"};
    const SGeoExtent extent = FindMapExtent(heights, file, relief.notes);
    CImage slopes = PlaceOnGlobe(FindSlopes(file.facts, file.wholeSize, extent), extent);
    std::replace(slopes.GetRow(0), slopes.GetRow(slopes.GetSize().y), std::uint8_t(0), FLAT);
    relief.wholeSize = slopes.GetSize();
    relief.levels = MakeMipmaps(std::move(slopes));
    return relief;
}
} // namespace

SMapImage LoadRelief(const MapPath& heights, int rows)
{
    return heights ? LoadUsersRelief(*heights)
                   : LoadBuiltInMap("relief", "res/relief.jpg", PixelFormat::RedGreen, rows);
}

} // namespace earth
