#include "Image.h"

#include "detail/HugePages.h"

#include <stdexcept>

namespace chapter3
{

CImage::CImage(glm::ivec2 size, PixelFormat format)
    : m_size(size)
    , m_format(format)
{
    if (size.x < 0 || size.y < 0)
    {
        throw std::invalid_argument("an image cannot have a negative size");
    }
    const std::size_t byteCount = std::size_t(GetRowBytes()) * size.y;
    m_pixels.reset(new std::uint8_t[byteCount]);
    detail::PreferHugePages(m_pixels.get(), byteCount);
}

} // namespace chapter3
