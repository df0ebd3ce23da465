#include <libchapter3/image/detail/Exif.h>

// No EXIF block may throw, hang or lead outside itself.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t byteCount)
{
    chapter3::detail::ReadExifOrientation({data, byteCount});
    return 0;
}
