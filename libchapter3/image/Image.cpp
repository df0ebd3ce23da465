#include "Image.h"

#include <libchapter3/base/HugePages.h>

#include <new>
#include <stdexcept>

namespace chapter3
{
namespace
{
// A large picture starts at a huge page, which spares it most of its page faults.
std::align_val_t ChooseAlignment(std::size_t byteCount)
{
    return std::align_val_t{byteCount >= HUGE_PAGE_BYTES ? HUGE_PAGE_BYTES : alignof(std::max_align_t)};
}
} // namespace

std::string DescribeSize(glm::ivec2 size)
{
    return std::to_string(size.x) + "x" + std::to_string(size.y);
}

CImage::CImage(glm::ivec2 size, PixelFormat format)
    : m_size(size)
    , m_format(format)
{
    if (size.x < 0 || size.y < 0)
    {
        throw std::invalid_argument("an image cannot have a negative size");
    }
    if (std::uint64_t(size.x) * size.y * int(format) > std::uint64_t(PTRDIFF_MAX))
    {
        throw std::bad_alloc();
    }
    const std::size_t byteCount = std::size_t(GetRowBytes()) * size.y;
    m_pixels = {static_cast<std::uint8_t*>(::operator new(byteCount, ChooseAlignment(byteCount))),
                SFree{byteCount}};
    PreferHugePages(m_pixels.get(), byteCount);
}

void CImage::SFree::operator()(std::uint8_t* pixels) const
{
    if (byteCount >= HUGE_PAGE_BYTES)
    {
        DropHugePages(pixels, byteCount - byteCount % HUGE_PAGE_BYTES);
    }
    ::operator delete(pixels, ChooseAlignment(byteCount));
}

} // namespace chapter3
