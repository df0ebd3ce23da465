#pragma once
#include <libchapter3/base/Files.h>

namespace chapter3::detail
{

// Compresses to Deflate (RFC 1951) with runs of zeros and Huffman codes alone. A filtered picture has
// few other repeats, and the search for them is what makes zlib slow.
// The result is a whole number of bytes and has no final block, so results can be joined.
Bytes DeflatePiece(ByteSpan data);

// The empty final block that must follow the last piece.
constexpr std::uint8_t DEFLATE_END[] = {0x03, 0x00};

} // namespace chapter3::detail
