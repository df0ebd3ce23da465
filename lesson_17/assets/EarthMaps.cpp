#include "EarthMaps.h"

namespace earth
{

void PrepareForMap(CTexture2D& texture, const SMapImage& map)
{
    texture.SetLabel(map.name);
    // East meets west, but north does not meet south.
    texture.SetWrap(TextureWrap::Repeat, TextureWrap::ClampToEdge);
}

CTexture2D UploadMap(SMapImage map, CTexture2D texture)
{
    FitMapToLimit(map, GetDriverInfo().maxTextureSize);
    PrepareForMap(texture, map);
    for (size_t level = 0; level < map.levels.size(); ++level)
    {
        texture.Upload(map.levels[level], int(level));
        map.levels[level] = {};
    }
    return texture;
}

} // namespace earth
