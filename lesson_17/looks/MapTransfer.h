#pragma once
#include <lesson_17/assets/EarthMaps.h>

// Maps on their way into a texture and out of it, while the window runs.
namespace earth
{

// Uploads a map a little at a time, so that no frame waits long for it.
class CSlowUpload
{
public:
    explicit CSlowUpload(SMapImage map);

    // Does one frame's share, and gives the texture once that is full.
    std::optional<CTexture2D> Continue();

private:
    SMapImage m_map;
    CTexture2D m_texture;
    size_t m_level = 0;
    int m_row = 0;
};

// The texture's first level.
CImage ReadBackMap(const CTexture2D& texture, PixelFormat format);

} // namespace earth
