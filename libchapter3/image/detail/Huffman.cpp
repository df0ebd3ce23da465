#include "Huffman.h"

#include <algorithm>
#include <queue>

namespace chapter3::detail
{
namespace
{
// Joins the two rarest subtrees until one is left. A symbol's depth in it is the length of its code.
// No symbol counts as rarer than `leastWeight`.
std::vector<int> FindDepths(std::span<const std::uint32_t> frequencies, std::uint64_t leastWeight)
{
    constexpr int NO_PARENT = -1;
    using Subtree = std::pair<std::uint64_t, int>; // weight and root
    std::priority_queue<Subtree, std::vector<Subtree>, std::greater<>> rarest;
    std::vector<int> parents(frequencies.size(), NO_PARENT);
    for (int symbol = 0; symbol < std::ssize(frequencies); ++symbol)
    {
        if (frequencies[symbol] > 0)
        {
            rarest.emplace(std::max<std::uint64_t>(frequencies[symbol], leastWeight), symbol);
        }
    }
    while (rarest.size() > 1)
    {
        Subtree joined(0, int(parents.size()));
        parents.push_back(NO_PARENT);
        for (int child = 0; child < 2; ++child)
        {
            joined.first += rarest.top().first;
            parents[rarest.top().second] = joined.second;
            rarest.pop();
        }
        rarest.push(joined);
    }

    // A parent always comes after its children.
    std::vector<int> depths(parents.size());
    for (int node = int(parents.size()) - 1; node >= 0; --node)
    {
        depths[node] = parents[node] == NO_PARENT ? 0 : depths[parents[node]] + 1;
    }
    depths.resize(frequencies.size());
    return depths;
}

SBits ReverseBits(std::uint32_t value, int count)
{
    SBits reversed{0, count};
    for (int bit = 0; bit < count; ++bit)
    {
        reversed.value = reversed.value << 1 | (value >> bit & 1);
    }
    return reversed;
}
} // namespace

std::vector<SBits> MakeHuffmanCodes(std::span<const std::uint32_t> frequencies)
{
    // Overrating the rare symbols flattens a tree that is too deep.
    std::vector<int> lengths = FindDepths(frequencies, 1);
    for (std::uint64_t leastWeight = 8; std::ranges::max(lengths) > MAX_HUFFMAN_BITS; leastWeight *= 4)
    {
        lengths = FindDepths(frequencies, leastWeight);
    }

    std::vector<SBits> codes(lengths.size());
    std::uint32_t nextCode = 0;
    for (int length = 1; length <= MAX_HUFFMAN_BITS; ++length, nextCode *= 2)
    {
        for (std::size_t symbol = 0; symbol < codes.size(); ++symbol)
        {
            if (lengths[symbol] == length)
            {
                codes[symbol] = ReverseBits(nextCode++, length);
            }
        }
    }
    return codes;
}

} // namespace chapter3::detail
