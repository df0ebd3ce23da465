#pragma once
#include "Decoders.h"
#include "Exif.h"

namespace chapter3::detail
{

enum class SdlFormat
{
    Bmp,
    Webp,
};

// SDL2_image allocates whatever a header asks for, so check the size first.
CImage DecodeWithSdlImage(CByteReader& file, SdlFormat type, SOrientation orientation, PixelFormat format);

} // namespace chapter3::detail
