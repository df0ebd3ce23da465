#include "MapTransfer.h"

#include <algorithm>
#include <libchapter3/gl/Framebuffer.h>
#include <libchapter3/gl/PixelReader.h>

namespace earth
{

CSlowUpload::CSlowUpload(SMapImage map)
    : m_map(std::move(map))
{
    PrepareForMap(m_texture, m_map);
    for (int level = 0; const CImage& image : m_map.levels)
    {
        m_texture.Allocate(image.GetSize(), image.GetFormat(), level++);
    }
}

std::optional<CTexture2D> CSlowUpload::Continue()
{
    constexpr std::ptrdiff_t BYTES_IN_FRAME = 4 << 20;
    for (std::ptrdiff_t left = BYTES_IN_FRAME; m_level < m_map.levels.size(); ++m_level, m_row = 0)
    {
        CImage& image = m_map.levels[m_level];
        const int count =
            int(std::min<std::ptrdiff_t>(left / image.GetRowBytes(), image.GetSize().y - m_row));
        m_texture.UploadRows(image, int(m_level), m_row, count);
        left -= count * image.GetRowBytes();
        m_row += count;
        if (m_row < image.GetSize().y)
        {
            return std::nullopt;
        }
        image = {};
    }
    return std::move(m_texture);
}

// ES has no glGetTexImage, but any texture that can be drawn into can be read like a picture.
CImage ReadBackMap(const CTexture2D& texture, PixelFormat format)
{
    const CFramebuffer source(texture);
    CPixelReader reader;
    reader.Start(texture.GetSize());
    CFramebuffer::BindWindow();
    const SImageView picture = reader.Finish();
    CImage image(picture.size, format);
    for (int y = 0; y < picture.size.y; ++y)
    {
        // A picture's top is the texture's last row.
        const std::uint8_t* from = picture.GetRow(picture.size.y - 1 - y);
        std::uint8_t* to = image.GetRow(y);
        for (int x = 0; x < picture.size.x; ++x, from += 4)
        {
            to = format == PixelFormat::Rgba ? std::copy_n(from, 4, to) : std::copy_n(from, 2, to);
        }
    }
    return image;
}

} // namespace earth
