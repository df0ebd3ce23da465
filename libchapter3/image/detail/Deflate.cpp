#include "Deflate.h"

#include "Huffman.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace chapter3::detail
{
namespace
{
// Symbols 0 to 255 are bytes, and those after END_OF_BLOCK are the lengths of repeats.
constexpr int END_OF_BLOCK = 256;
constexpr int SYMBOL_COUNT = 286;
constexpr std::size_t MIN_REPEAT = 3;
constexpr std::size_t MAX_REPEAT = 258;

class CBitWriter
{
public:
    // The target needs eight bytes to spare.
    explicit CBitWriter(std::uint8_t* target)
        : m_next(target)
    {
    }

    // There is room for 56 bits between flushes.
    void Add(SBits bits)
    {
        m_pending |= std::uint64_t(bits.value) << m_pendingCount;
        m_pendingCount += bits.count;
    }

    // Stores all eight bytes and keeps the full ones, which is faster than asking how many there are.
    void Flush()
    {
        for (int i = 0; i < 8; ++i)
        {
            m_next[i] = std::uint8_t(m_pending >> 8 * i);
        }
        m_next += m_pendingCount / 8;
        m_pending >>= m_pendingCount / 8 * 8;
        m_pendingCount %= 8;
    }

    void Write(SBits bits)
    {
        Add(bits);
        Flush();
    }

    void PadToByte() { Write({0, int((8 - m_pendingCount) % 8)}); }
    std::uint8_t* GetEnd() const { return m_next; }

private:
    std::uint8_t* m_next;
    std::uint64_t m_pending = 0;
    unsigned m_pendingCount = 0;
};

// Bytes to be sent as they are, and how often the last of them is then repeated.
struct SPhrase
{
    ByteSpan literals;
    std::size_t repeatCount = 0;
};

// Looks at eight bytes at a time. A shorter run of zeros costs little as literals.
std::vector<SPhrase> SplitAtZeroRuns(ByteSpan data)
{
    constexpr std::size_t STEP = 8;
    const auto hasZerosAt = [data](std::size_t position) {
        constexpr std::uint8_t ZEROS[STEP] = {};
        return position + STEP <= data.size() && std::memcmp(&data[position], ZEROS, STEP) == 0;
    };

    std::vector<SPhrase> phrases;
    std::size_t start = 0;
    for (std::size_t position = 0; position < data.size(); position += STEP)
    {
        if (hasZerosAt(position))
        {
            const std::size_t runStart = position + 1; // the first zero is the literal to repeat
            while (hasZerosAt(position))
            {
                position += STEP;
            }
            phrases.push_back({data.subspan(start, runStart - start), position - runStart});
            start = position;
        }
    }
    phrases.push_back({data.subspan(start)});
    return phrases;
}

struct SRepeat
{
    int symbol = 0;
    SBits extra;
};

// Takes as much of the count as one symbol can stand for, and leaves nothing too short for another.
SRepeat TakeRepeat(std::size_t& count)
{
    const std::size_t length = count <= MAX_REPEAT ? count : std::min(MAX_REPEAT, count - MIN_REPEAT);
    count -= length;
    if (length == MAX_REPEAT)
    {
        return {SYMBOL_COUNT - 1};
    }
    // Like a floating-point number: the symbol gives the top three bits, and the rest follow it.
    const auto excess = std::uint32_t(length - MIN_REPEAT);
    const int extraCount = std::max(int(std::bit_width(excess)) - 3, 0);
    return {END_OF_BLOCK + 1 + 4 * extraCount + int(excess >> extraCount),
            {excess % (1u << extraCount), extraCount}};
}

std::array<std::uint32_t, SYMBOL_COUNT> CountSymbols(const std::vector<SPhrase>& phrases)
{
    std::array<std::uint32_t, SYMBOL_COUNT> frequencies{};
    frequencies[END_OF_BLOCK] = 1;
    for (auto [literals, repeatCount] : phrases)
    {
        for (const std::uint8_t byte : literals)
        {
            ++frequencies[byte];
        }
        while (repeatCount > 0)
        {
            ++frequencies[TakeRepeat(repeatCount).symbol];
        }
    }
    return frequencies;
}

std::size_t GetMaxPieceBytes(std::span<const std::uint32_t> frequencies, const std::vector<SBits>& codes)
{
    constexpr int MAX_BITS_AFTER_REPEAT = 6;
    constexpr std::size_t MAX_FRAMING_BYTES = 200; // the header, the ending and the writer's spare room
    std::uint64_t bitCount = 0;
    for (int symbol = 0; symbol < SYMBOL_COUNT; ++symbol)
    {
        const int bits = codes[symbol].count + (symbol > END_OF_BLOCK ? MAX_BITS_AFTER_REPEAT : 0);
        bitCount += std::uint64_t(frequencies[symbol]) * bits;
    }
    return bitCount / 8 + MAX_FRAMING_BYTES;
}

// The header lists the length of each code, in a Huffman code of its own. Here that is four bits for
// each of the lengths 0 to 15, and none for the three shorthands, which the format puts first.
void WriteBlockHeader(CBitWriter& writer, const std::vector<SBits>& codes)
{
    constexpr int SHORTHAND_COUNT = 3;
    static const std::vector<SBits> lengthCodes = MakeHuffmanCodes(std::vector<std::uint32_t>(16, 1));

    writer.Write({0b100, 3}); // not the final block; has its own codes
    writer.Write({SYMBOL_COUNT - 257, 5});
    writer.Write({0, 5});  // one distance code
    writer.Write({15, 4}); // all 19 codes for lengths
    for (int i = 0; i < 19; ++i)
    {
        writer.Write({i < SHORTHAND_COUNT ? 0u : 4u, 3});
    }
    for (const SBits& code : codes)
    {
        writer.Write(lengthCodes[code.count]);
    }
    writer.Write(lengthCodes[1]); // the distance code
}

void WritePhrase(CBitWriter& writer, const SBits* codes, SPhrase phrase)
{
    ByteSpan bytes = phrase.literals;
    for (; bytes.size() >= 3; bytes = bytes.subspan(3))
    {
        writer.Add(codes[bytes[0]]);
        writer.Add(codes[bytes[1]]);
        writer.Write(codes[bytes[2]]);
    }
    for (const std::uint8_t byte : bytes)
    {
        writer.Write(codes[byte]);
    }
    while (phrase.repeatCount > 0)
    {
        const SRepeat repeat = TakeRepeat(phrase.repeatCount);
        writer.Add(codes[repeat.symbol]);
        writer.Add(repeat.extra);
        writer.Write({0, 1}); // the only distance: one byte back
    }
}
} // namespace

Bytes DeflatePiece(ByteSpan data)
{
    if (data.empty())
    {
        return {};
    }
    const std::vector<SPhrase> phrases = SplitAtZeroRuns(data);
    const auto frequencies = CountSymbols(phrases);
    const std::vector<SBits> codes = MakeHuffmanCodes(frequencies);

    Bytes piece(GetMaxPieceBytes(frequencies, codes));
    CBitWriter writer(piece.data());
    WriteBlockHeader(writer, codes);
    for (const SPhrase& phrase : phrases)
    {
        WritePhrase(writer, codes.data(), phrase);
    }
    writer.Write(codes[END_OF_BLOCK]);

    // Only an uncompressed block ends on a whole byte. This one is empty: length 0, and its complement.
    writer.Write({0b000, 3});
    writer.PadToByte();
    writer.Write({0xFFFF0000, 32});
    piece.resize(writer.GetEnd() - piece.data());
    return piece;
}

} // namespace chapter3::detail
