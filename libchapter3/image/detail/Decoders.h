#pragma once
#include "ByteReader.h"

#include <libchapter3/image/ImageFile.h>

namespace chapter3::detail
{

struct SDecodeRequest
{
    PixelFormat format = PixelFormat::Rgba;
    std::int64_t maxPixels = MAX_IMAGE_PIXELS;

    // Throws if there are no pixels or too many. Takes a header's numbers, which may not fit an int.
    glm::ivec2 CheckSize(std::int64_t width, std::int64_t height) const;
};

// Chooses one of the decoders below by the file's content.
CImage DecodeAnyFormat(CByteReader& file, const SDecodeRequest& request);

// Each checks the size before it allocates, and throws std::runtime_error with the bare cause.
CImage DecodePng(CByteReader& file, const SDecodeRequest& request);
CImage DecodeJpeg(CByteReader& file, const SDecodeRequest& request);
CImage DecodeTiff(CByteReader& file, const SDecodeRequest& request);
CImage DecodeBmp(CByteReader& file, const SDecodeRequest& request);
CImage DecodeWebp(CByteReader& file, const SDecodeRequest& request);
CImage DecodeTga(CByteReader& file, const SDecodeRequest& request);

// TGA has no signature, only a header that makes sense or does not.
bool HasTgaHeader(CByteReader& file);

} // namespace chapter3::detail
