#include "Resample.h"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <vector>

// Debian 12 and Ubuntu 22.04 have only the first version of stb's resizer.
#define STB_IMAGE_RESIZE_STATIC
#define STB_IMAGE_RESIZE_IMPLEMENTATION
#if __has_include(<stb_image_resize2.h>)
#include <stb_image_resize2.h>
#else
#include <stb_image_resize.h>
#endif

namespace chapter3
{
namespace
{
// Fills that part of the target.
bool ResizeWithStb(const SImageView& from, CImage& to, glm::ivec2 corner, glm::ivec2 size)
{
    std::uint8_t* target = to.GetRow(corner.y) + corner.x * int(from.format);
    const stbir_filter across = size.x > from.size.x ? STBIR_FILTER_TRIANGLE : STBIR_FILTER_BOX;
    const stbir_filter down = size.y > from.size.y ? STBIR_FILTER_TRIANGLE : STBIR_FILTER_BOX;
#if __has_include(<stb_image_resize2.h>)
    const stbir_pixel_layout layout = from.format == PixelFormat::Rgba       ? STBIR_4CHANNEL
                                      : from.format == PixelFormat::RedGreen ? STBIR_2CHANNEL
                                                                             : STBIR_1CHANNEL;
    STBIR_RESIZE job;
    stbir_resize_init(&job, from.topRow, from.size.x, from.size.y, int(from.rowStride), target, size.x,
                      size.y, int(to.GetRowBytes()), layout, STBIR_TYPE_UINT8);
    stbir_set_filters(&job, across, down);
    return stbir_resize_extended(&job) != 0;
#else
    return stbir_resize(from.topRow, from.size.x, from.size.y, int(from.rowStride), target, size.x, size.y,
                        int(to.GetRowBytes()), STBIR_TYPE_UINT8, int(from.format), STBIR_ALPHA_CHANNEL_NONE,
                        0, STBIR_EDGE_CLAMP, STBIR_EDGE_CLAMP, across, down, STBIR_COLORSPACE_LINEAR,
                        nullptr) != 0;
#endif
}

// To shrink a side, stb takes time by the square of its length, so a very long one is cut into pieces.
// That moves a pixel by less than its own size.
bool ResizeInPieces(const SImageView& from, CImage& to)
{
    constexpr int LONGEST_WHOLE = 32768;
    constexpr int PIECE = 1024;
    const glm::ivec2 size = to.GetSize();
    const int axis = from.size.x >= from.size.y ? 0 : 1;
    const bool isLong = from.size[axis] > LONGEST_WHOLE && size[axis] <= from.size[axis];
    const std::int64_t count = isLong ? std::min(from.size[axis] / PIECE, size[axis]) : 1;
    const auto findSource = [&](std::int64_t edge) {
        return int((edge * from.size[axis] + size[axis] / 2) / size[axis]);
    };
    for (std::int64_t piece = 0; piece < count; ++piece)
    {
        glm::ivec2 corner(0);
        glm::ivec2 part = size;
        corner[axis] = int(piece * size[axis] / count);
        part[axis] = int((piece + 1) * size[axis] / count) - corner[axis];
        SImageView source = from;
        source.topRow += findSource(corner[axis]) * (axis == 0 ? int(from.format) : from.rowStride);
        source.size[axis] = findSource(corner[axis] + part[axis]) - findSource(corner[axis]);
        if (!ResizeWithStb(source, to, corner, part))
        {
            return false;
        }
    }
    return true;
}

// A mipmap is the plain average of four pixels. stb takes several times as long over it, at every start.
template <int CHANNELS>
CImage AverageFours(const SImageView& image)
{
    CImage half(image.size / 2, image.format);
    const glm::ivec2 size = half.GetSize();
    std::vector<std::uint16_t> sums(std::size_t(image.size.x) * CHANNELS);
    for (int y = 0; y < size.y; ++y)
    {
        const std::uint8_t* upper = image.GetRow(2 * y);
        std::transform(upper, upper + sums.size(), image.GetRow(2 * y + 1), sums.begin(), std::plus());
        const std::uint16_t* sum = sums.data();
        std::uint8_t* target = half.GetRow(y);
        for (int x = 0; x < size.x; ++x, sum += 2 * CHANNELS, target += CHANNELS)
        {
            for (int i = 0; i < CHANNELS; ++i)
            {
                target[i] = std::uint16_t(sum[i] + sum[i + CHANNELS] + 2) / 4;
            }
        }
    }
    return half;
}
} // namespace

CImage ResizeImage(const SImageView& image, glm::ivec2 size)
{
    if (std::min({image.size.x, image.size.y, size.x, size.y}) < 1)
    {
        throw std::invalid_argument("cannot resize from or to an image without pixels");
    }
    if (image.size == size * 2)
    {
        return image.format == PixelFormat::Rgba       ? AverageFours<4>(image)
               : image.format == PixelFormat::RedGreen ? AverageFours<2>(image)
                                                       : AverageFours<1>(image);
    }
    // stb would widen every row before it drops any.
    if (size.x > image.size.x && size.y < image.size.y)
    {
        return ResizeImage(ResizeImage(image, {image.size.x, size.y}).GetView(), size);
    }
    CImage result(size, image.format);
    if (!ResizeInPieces(image, result))
    {
        throw std::bad_alloc();
    }
    return result;
}

CImage HalveImage(const SImageView& image)
{
    // An odd side takes the general path: dropping its last pixel would shift the picture.
    return ResizeImage(image, {std::max(image.size.x / 2, 1), std::max(image.size.y / 2, 1)});
}

} // namespace chapter3
