#include "SdlImage.h"

#include <cstdlib>
#include <stdexcept>

namespace chapter3::detail
{

CImage DecodeBmp(CByteReader& file, const SDecodeRequest& request)
{
    constexpr std::uint32_t OS2_HEADER_BYTES = 12;
    constexpr std::uint32_t RUNS_OF_8_BITS = 1;
    constexpr std::uint32_t RUNS_OF_4_BITS = 2;

    // Windows widened the sides to 32 bits, and made the height negative if the top row comes first.
    const bool isOs2 = file.NumberAt(14, 4) == OS2_HEADER_BYTES;
    const int sideBytes = isOs2 ? 2 : 4;
    const std::int64_t width = std::int32_t(file.NumberAt(18, sideBytes));
    const std::int64_t height =
        std::abs(std::int64_t(std::int32_t(file.NumberAt(18 + sideBytes, sideBytes))));
    request.CheckSize(width, height);

    const std::uint32_t compression = isOs2 ? 0 : file.NumberAt(30, 4);
    if (compression != RUNS_OF_8_BITS && compression != RUNS_OF_4_BITS)
    {
        // SDL would fill the whole picture's memory before it found this out.
        const std::uint64_t pixelBits = file.NumberAt(20 + 2 * sideBytes, 2);
        if (file.NumberAt(10, 4) + width * height * pixelBits / 8 > file.GetSize())
        {
            throw std::runtime_error(TRUNCATED_FILE);
        }
    }
    return DecodeWithSdlImage(file, SdlFormat::Bmp, {}, request.format);
}

} // namespace chapter3::detail
