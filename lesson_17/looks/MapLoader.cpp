#include "MapLoader.h"

#include "Threads.h"

#include <algorithm>
#include <glm/geometric.hpp>
#include <glm/gtc/constants.hpp>
#include <lesson_17/real/Relief.h>
#include <libchapter3/base/Log.h>

namespace earth
{
namespace
{
SMapImage LoadMap(Map map, const SMapSettings& settings, int rows, int sideLimit)
{
    SMapImage image = map == Map::Day       ? LoadDayMap(settings.day, rows)
                      : map == Map::Night   ? LoadNightMap(settings.night, rows)
                      : map == Map::Surface ? LoadSurfaceMap(settings, rows)
                                            : LoadRelief(settings.height, rows);
    FitMapToLimit(image, sideLimit);
    return image;
}
} // namespace

int CountRowsNeeded(const SFrame& frame)
{
    // With that many texels in a pixel, ChooseLevels of shaders/real/maps.glsl leaves the finer level alone.
    constexpr float TEXELS_IN_PIXEL = 0.917F;
    // Pixels are finest on the ground below the camera.
    const float pixelOnGround = (glm::length(frame.eyeInWorld) - 1) / frame.focalLengthPixels;
    return int(std::clamp(TEXELS_IN_PIXEL * glm::pi<float>() / pixelOnGround, 1.0F, 1e8F));
}

CMapLoader::CMapLoader(SMapSettings settings, const SMapNeeds& needs)
    : m_settings(std::move(settings))
{
    for (const Map map : ALL_MAPS)
    {
        if (Lacks(map, needs.GetRows(map)))
        {
            Start(map, needs.GetRows(map));
        }
    }
}

void CMapLoader::Forget()
{
    for (SSlot& slot : m_slots)
    {
        slot.rows = 0;
    }
}

void CMapLoader::Start(Map map, int rows)
{
    if (!IsOnItsWay(map))
    {
        GetSlot(map).image = std::async(GetBackgroundPolicy(), LoadMap, map, m_settings, rows, m_sideLimit);
        GetSlot(map).askedRows = rows;
    }
}

void CMapLoader::Put(Map map, SMapImage image)
{
    std::promise<SMapImage> loaded;
    loaded.set_value(std::move(image));
    GetSlot(map) = {loaded.get_future()};
}

bool CMapLoader::WouldWait(Map map) const
{
    return GetSlot(map).image.wait_for(std::chrono::seconds(0)) == std::future_status::timeout;
}

void CMapLoader::WaitForAll() const
{
    for (const SSlot& slot : m_slots)
    {
        if (slot.image.valid())
        {
            slot.image.wait();
        }
    }
}

SMapImage CMapLoader::Take(Map map)
{
    SSlot& slot = GetSlot(map);
    slot.rows = ALL_ROWS; // a file that fails, or has no more to give, is not asked again
    SMapImage image = slot.image.get();
    FitMapToLimit(image, m_sideLimit);
    const glm::ivec2 size = image.levels.front().GetSize();
    const glm::ivec2 finest = FitToLimit(image.wholeSize, m_sideLimit);
    if (size != finest && CountRows(size) >= slot.askedRows)
    {
        slot.rows = CountRows(size);
    }

    for (const std::string& note : image.notes)
    {
        Tell(note);
    }
    if (finest != image.wholeSize)
    {
        Tell("note: " + image.name + " is " + DescribeSize(image.wholeSize) + "; scaling it down to " +
             DescribeSize(finest) + ", as this driver's textures end at " + std::to_string(m_sideLimit) +
             " a side");
    }
    return image;
}

void CMapLoader::Tell(const std::string& note)
{
    if (m_told.insert(note).second)
    {
        Log(note);
    }
}

} // namespace earth
