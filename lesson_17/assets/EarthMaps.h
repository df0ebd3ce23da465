#pragma once
#include "MapImages.h"

#include <libchapter3/gl/Texture2D.h>

namespace earth
{

// Equirectangular, with north at the top and 180 degrees west at the left edge.
struct SEarthMaps
{
    CTexture2D day;
    CTexture2D surface; // cloud cover in red, water in green
    CTexture2D night;
};

// Names the texture, and has it go round the globe.
void PrepareForMap(CTexture2D& texture, const SMapImage& map);
// Fills the texture, which must be empty, and gives it back.
CTexture2D UploadMap(SMapImage map, CTexture2D texture = {});

} // namespace earth
