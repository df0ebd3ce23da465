#pragma once
#include "ByteReader.h"

#include <libchapter3/image/Image.h>

namespace chapter3::detail
{

// Each checks the size before it allocates, and throws std::runtime_error with the bare cause.
CImage DecodePng(CByteReader& file, PixelFormat format);
CImage DecodeJpeg(CByteReader& file, PixelFormat format);

} // namespace chapter3::detail
