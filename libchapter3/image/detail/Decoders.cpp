#include "Decoders.h"

#include "Pixels.h"

#include <stdexcept>

namespace chapter3::detail
{
namespace
{
using namespace std::string_view_literals;

struct SForeignFormat
{
    int position;
    std::string_view signature;
    const char* name;
};

// Formats that maps come in, and that we know only by sight.
constexpr SForeignFormat FOREIGN_FORMATS[] = {
    {0, "DDS ", "a DDS texture"},
    {0, "\xABKTX", "a KTX texture"},
    {4, "ftypavi", "an AVIF image"},
    {4, "ftyphe", "a HEIC image"},
    {4, "ftypmif1", "a HEIF image"},
    {4, "ftyp", "an MP4 video"},
    {0, "\xFF\x0A", "a JPEG XL image"},
    {4, "JXL ", "a JPEG XL image"},
    {4, "jP  ", "a JPEG 2000 image"},
    {0, "\xFF\x4F\xFF\x51", "a JPEG 2000 image"},
    {0, "\x76\x2F\x31\x01", "an OpenEXR image"},
    {0, "#?R", "a Radiance HDR image"},
    {0, "8BPS", "a Photoshop document"},
    {0, "P7\n", "a PAM image"},
    {0, "PF\n", "a PFM image"},
    {0, "Pf\n", "a PFM image"},
    {0, "%PDF", "a PDF document"},
    {0, "CDF", "a NetCDF data set"},
    {0, "\x89HDF", "an HDF5 or NetCDF data set"},
    {0, "GRIB", "a GRIB data set"},
    {0, "SIMPLE  =", "a FITS image"},
};

SStoredImage DecodeAsStored(CByteReader& file, const SDecodeRequest& request)
{
    const auto startsWith = [&](std::string_view signature) { return file.HasTextAt(0, signature); };
    if (!file.HasSize(1))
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
    if (std::optional<SStoredImage> stored = TryOtherSdlFormats(file, request))
    {
        return std::move(*stored);
    }
    for (const SForeignFormat& format : FOREIGN_FORMATS)
    {
        if (file.HasTextAt(format.position, format.signature))
        {
            RefuseFormat(format.name);
        }
    }
    if (startsWith("PK\3\4") || startsWith("\x1F\x8B"))
    {
        throw std::runtime_error("it is a zip or gzip archive; unpack it first");
    }
    throw std::runtime_error("it is not an image in a known format, such as PNG, JPEG or TIFF");
}
} // namespace

void RefuseFormat(const std::string& name)
{
    throw std::runtime_error("it is " + name + ", which cannot be read; convert it to PNG, JPEG or TIFF");
}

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

SImageFile DecodeAnyFormat(CByteReader& file, const SDecodeRequest& request)
{
    SStoredImage stored = DecodeAsStored(file, request);
    if (stored.hasAlpha)
    {
        CompositeOverBlack(stored.image);
    }
    if (stored.orientation != SOrientation())
    {
        stored.facts.samples.clear(); // they are not turned
    }
    CImage image = TurnUpright(ConvertPixels(std::move(stored.image), request.format), stored.orientation);
    const glm::ivec2 wholeSize = image.GetSize() * stored.divisor;
    return {std::move(image), std::move(stored.facts), wholeSize};
}

} // namespace chapter3::detail
