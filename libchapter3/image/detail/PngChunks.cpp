#include "PngChunks.h"

#include <stdexcept>

namespace chapter3::detail
{

std::vector<SPngChunk> FindPngChunks(CByteReader& file, std::string_view name)
{
    constexpr std::uint64_t SIGNATURE_BYTES = 8;
    std::vector<SPngChunk> found;
    std::string chunkName;
    for (std::uint64_t position = SIGNATURE_BYTES; chunkName != "IEND";)
    {
        const SPngChunk chunk{position + 8, file.NumberAt(position, 4, ByteOrder::Big)};
        const Bytes letters = file.BytesAt(position + 4, 4);
        chunkName.assign(letters.begin(), letters.end());
        position = chunk.dataPosition + chunk.length + 4;
        if (position > file.GetSize())
        {
            throw std::runtime_error(TRUNCATED_FILE);
        }
        if (chunkName == name)
        {
            found.push_back(chunk);
        }
    }
    return found;
}

} // namespace chapter3::detail
