#include "EarthMaps.h"

namespace earth
{

CTexture2D UploadMap(SMapImage map, CTexture2D texture)
{
    FitMapToLimit(map, GetDriverInfo().maxTextureSize);
    texture.SetLabel(map.name);
    // East meets west, but north does not meet south.
    texture.SetWrap(TextureWrap::Repeat, TextureWrap::ClampToEdge);
    for (size_t level = 0; level < map.levels.size(); ++level)
    {
        texture.Upload(map.levels[level], int(level));
        map.levels[level] = {};
    }
    return texture;
}

} // namespace earth
