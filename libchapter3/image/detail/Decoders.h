#pragma once
#include "Exif.h"

#include <libchapter3/image/ImageFile.h>

namespace chapter3::detail
{

struct SDecodeRequest
{
    PixelFormat format = PixelFormat::Rgba;
    std::int64_t maxPixels = MAX_IMAGE_PIXELS;
    bool keepsSamples = false; // in the facts, where they have more than eight bits
    glm::ivec2 enough = WHOLE_IMAGE;

    // Throws if there are no pixels or too many. Takes a header's numbers, which may not fit an int.
    glm::ivec2 CheckSize(std::int64_t width, std::int64_t height) const;
};

// Chooses one of the decoders below by the file's content, and finishes its work.
SImageFile DecodeAnyFormat(CByteReader& file, const SDecodeRequest& request);

// What a decoder delivers.
struct SStoredImage
{
    CImage image;          // Grey or Rgba
    bool hasAlpha = false; // and the colours are not yet multiplied by it; otherwise alpha is 255
    SOrientation orientation;
    SImageFacts facts;
    int divisor = 1; // of the file's sides
};

// Each checks the size before it allocates, and throws std::runtime_error with the bare cause.
SStoredImage DecodePng(CByteReader& file, const SDecodeRequest& request);
SStoredImage DecodeJpeg(CByteReader& file, const SDecodeRequest& request);
SStoredImage DecodeTiff(CByteReader& file, const SDecodeRequest& request);
SStoredImage DecodeBmp(CByteReader& file, const SDecodeRequest& request);
SStoredImage DecodeWebp(CByteReader& file, const SDecodeRequest& request);
SStoredImage DecodeTga(CByteReader& file, const SDecodeRequest& request);
std::optional<SStoredImage> TryOtherSdlFormats(CByteReader& file, const SDecodeRequest& request);

// Takes a name such as "a DDS texture".
[[noreturn]] void RefuseFormat(const std::string& name);

// TGA has no signature, only a header that makes sense or does not.
bool HasTgaHeader(CByteReader& file);

} // namespace chapter3::detail
