#include "Encoders.h"

#include <png.h>
#include <stdexcept>

namespace chapter3::detail
{

Bytes EncodePng(const SImageView& image)
{
    Bytes rgb;
    for (int y = 0; y < image.size.y; ++y)
    {
        for (int x = 0; x < image.size.x; ++x)
        {
            rgb.insert(rgb.end(), image.GetRow(y) + 4 * x, image.GetRow(y) + 4 * x + 3);
        }
    }
    png_image png{.version = PNG_IMAGE_VERSION,
                  .width = png_uint_32(image.size.x),
                  .height = png_uint_32(image.size.y),
                  .format = PNG_FORMAT_RGB,
                  .flags = PNG_IMAGE_FLAG_FAST};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    Bytes file(size);
    if (png_image_write_to_memory(&png, file.data(), &size, 0, rgb.data(), 0, nullptr) == 0)
    {
        throw std::runtime_error(png.message);
    }
    file.resize(size);
    return file;
}

} // namespace chapter3::detail
