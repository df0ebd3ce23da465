#pragma once
#include "Decoders.h"
#include "Exif.h"

namespace chapter3::detail
{

// SDL2_image allocates whatever a header asks for, so check the size first. `type` is its name for the
// format, such as "BMP".
CImage DecodeWithSdlImage(CByteReader& file, const char* type, SOrientation orientation, PixelFormat format);

} // namespace chapter3::detail
