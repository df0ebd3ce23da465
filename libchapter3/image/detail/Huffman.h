#pragma once
#include <cstdint>
#include <span>
#include <vector>

namespace chapter3::detail
{

constexpr int MAX_HUFFMAN_BITS = 15;

// Deflate sends the lowest bit first.
struct SBits
{
    std::uint32_t value = 0;
    int count = 0;
};

// A code for each symbol, shorter for the frequent ones and empty for those that never occur. At least
// two must occur. The codes follow from their lengths, by the rule of RFC 1951, section 3.2.2.
std::vector<SBits> MakeHuffmanCodes(std::span<const std::uint32_t> frequencies);

} // namespace chapter3::detail
