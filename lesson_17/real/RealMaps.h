#pragma once
#include <lesson_17/assets/EarthMaps.h>

namespace earth
{

// The classic look's maps, and what the real look needs beside them.
struct SRealMaps : SEarthMaps
{
    std::optional<CTexture2D> relief; // once a look shows it
    // The rows in the files. The textures may hold fewer, while the view needs no more.
    int wholeDayRows = 0;
    int wholeReliefRows = 0;
};

} // namespace earth
