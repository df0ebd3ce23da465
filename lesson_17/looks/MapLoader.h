#pragma once
#include <array>
#include <future>
#include <lesson_17/assets/MapImages.h>
#include <lesson_17/scene/Frame.h>
#include <set>

namespace earth
{

enum class Map
{
    Night,
    Day,
    Surface,
    Relief,
};
constexpr std::array ALL_MAPS = {Map::Night, Map::Day, Map::Surface, Map::Relief};

struct SMapNeeds
{
    int rows = 0;
    bool hasRelief = false;

    // The relief only shades the other maps, and its slopes are steepened by the pixel's size anyway.
    int GetRows(Map map) const { return map != Map::Relief ? rows : hasRelief ? rows - rows / 6 : 0; }
};

// A map with this many rows has every mipmap level that the frame reads.
int CountRowsNeeded(const SFrame& frame);

// Decodes the maps on other threads, no finer than they are asked for. It needs no GL, so it starts before
// the context, and outlives it.
class CMapLoader
{
public:
    CMapLoader(SMapSettings settings, const SMapNeeds& needs);

    // For the loads to come.
    void SetSettings(SMapSettings settings) { m_settings = std::move(settings); }
    void SetSideLimit(int limit) { m_sideLimit = limit; }

    // Whether another load would bring more of those rows than the last one did.
    bool Lacks(Map map, int rows) const { return GetSlot(map).rows < rows; }
    // Each map then lacks everything, since the files have changed.
    void Forget();

    // Does nothing if the map is on its way.
    void Start(Map map, int rows);
    // In place of a load.
    void Put(Map map, SMapImage image);
    bool IsOnItsWay(Map map) const { return GetSlot(map).image.valid(); }
    bool WouldWait(Map map) const;
    void WaitForAll() const;
    // Tells the user what there is to say of the map, once. Throws what went wrong.
    SMapImage Take(Map map);

private:
    struct SSlot
    {
        std::future<SMapImage> image;
        int askedRows = 0;
        int rows = 0; // that the image last taken serves
    };

    SSlot& GetSlot(Map map) { return m_slots.at(size_t(map)); }
    const SSlot& GetSlot(Map map) const { return m_slots.at(size_t(map)); }
    void Tell(const std::string& note);

    SMapSettings m_settings;
    int m_sideLimit = INT_MAX;
    std::array<SSlot, ALL_MAPS.size()> m_slots;
    std::set<std::string> m_told;
};

} // namespace earth
