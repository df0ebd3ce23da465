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
    // A large picture gets whole huge pages: page faults at its ragged ends would cost milliseconds.
    std::size_t byteCount = std::size_t(GetRowBytes()) * size.y;
    std::align_val_t alignment{alignof(std::max_align_t)};
    if (byteCount >= detail::HUGE_PAGE_BYTES / 2)
    {
        alignment = std::align_val_t{detail::HUGE_PAGE_BYTES};
        byteCount =
            (byteCount + detail::HUGE_PAGE_BYTES - 1) / detail::HUGE_PAGE_BYTES * detail::HUGE_PAGE_BYTES;
    }
    m_pixels = {static_cast<std::uint8_t*>(::operator new(byteCount, alignment)), SFree{alignment}};
    detail::PreferHugePages(m_pixels.get(), byteCount);
}

} // namespace chapter3
