#include "Decoders.h"

#include <stdexcept>

namespace chapter3::detail
{

glm::ivec2 SDecodeRequest::CheckSize(std::int64_t width, std::int64_t height) const
{
    // Keeps the decoders' row buffers small, whatever the shape of the picture.
    constexpr std::int64_t MAX_SIDE = 1'000'000;

    const std::string claim = "the image is " + std::to_string(width) + "x" + std::to_string(height);
    if (width < 1 || height < 1)
    {
        throw std::runtime_error(claim + ", so it has no pixels");
    }
    if (width > maxPixels / height)
    {
        throw std::runtime_error(claim + ", and the limit is " + std::to_string(maxPixels / 1'000'000) +
                                 " megapixels");
    }
    if (width > MAX_SIDE || height > MAX_SIDE)
    {
        throw std::runtime_error(claim + ", and the limit for a side is " + std::to_string(MAX_SIDE));
    }
    return {int(width), int(height)};
}

CImage DecodeAnyFormat(CByteReader& file, const SDecodeRequest& request)
{
    using namespace std::string_view_literals;
    const auto startsWith = [&](std::string_view signature) { return file.HasTextAt(0, signature); };

    if (file.GetSize() == 0)
    {
        throw std::runtime_error("the file is empty");
    }
    if (startsWith("\x89PNG"))
    {
        return DecodePng(file, request);
    }
    if (startsWith("\xFF\xD8\xFF"))
    {
        return DecodeJpeg(file, request);
    }
    // Either byte order, with 32-bit offsets or BigTIFF's 64.
    if (startsWith("II*\0"sv) || startsWith("MM\0*"sv) || startsWith("II+\0"sv) || startsWith("MM\0+"sv))
    {
        return DecodeTiff(file, request);
    }
    // Text may start with "BM" too, but has no zeros in place of the header's size.
    if (startsWith("BM") && file.HasTextAt(15, "\0\0\0"sv))
    {
        return DecodeBmp(file, request);
    }
    if (startsWith("RIFF") && file.HasTextAt(8, "WEBP"))
    {
        return DecodeWebp(file, request);
    }
    if (HasTgaHeader(file))
    {
        return DecodeTga(file, request);
    }
    throw std::runtime_error("it is not a PNG, JPEG, BMP, TGA, TIFF or WebP image");
}

} // namespace chapter3::detail
