#pragma once
#include "ByteReader.h"

namespace chapter3::detail
{

// A chunk is a length, a name, its data, and a checksum of the name and the data.
struct SPngChunk
{
    std::uint64_t dataPosition = 0;
    std::uint32_t length = 0;
};

// Throws if the file ends before its IEND chunk.
std::vector<SPngChunk> FindPngChunks(CByteReader& file, std::string_view name);

} // namespace chapter3::detail
