#pragma once
#include "MapImages.h"

#include <future>
#include <lesson_17/real/ScatteringTable.h>

namespace earth
{

// Work that needs no GL. It starts on other threads at once, and goes on while the context comes up.
struct SAssets
{
    SAssets(const SMapSettings& maps, bool needsAirSoon)
        : day(std::async(std::launch::async, LoadDayMap, maps.day))
        , surface(std::async(std::launch::async, LoadSurfaceMap, maps))
        , night(std::async(std::launch::async, LoadNightMap, maps.night))
        , scattering(
              std::async(needsAirSoon ? std::launch::async : std::launch::deferred, ComputeScatteringTable))
    {
    }

    std::future<SMapImage> day;
    std::future<SMapImage> surface;
    std::future<SMapImage> night;
    std::shared_future<SScatteringTable> scattering;
};

} // namespace earth
