#include "Canvas.h"
#include "Decoders.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <stdexcept>

// SDL2_image reads past the end of a truncated TGA, and refuses grey with alpha and right-to-left rows.
namespace chapter3::detail
{
namespace
{
constexpr std::size_t TGA_HEADER_BYTES = 18;

using Rgba = std::array<std::uint8_t, 4>;

enum class TgaKind
{
    Indexed = 1,
    Colour = 2,
    Grey = 3,
};

struct STgaHeader
{
    explicit STgaHeader(CByteReader& file)
        : commentBytes(file.NumberAt(0, 1))
        , paletteCount(file.NumberAt(1, 1))
        , kind(TgaKind(file.NumberAt(2, 1) & ~8u))
        , hasRuns((file.NumberAt(2, 1) & 8) != 0)
        , firstIndex(file.NumberAt(3, 2))
        , paletteSize(paletteCount * file.NumberAt(5, 2))
        , paletteBits(file.NumberAt(7, 1))
        , size(file.NumberAt(12, 2), file.NumberAt(14, 2))
        , pixelBits(file.NumberAt(16, 1))
        , flags(file.NumberAt(17, 1))
    {
    }

    // Without declared alpha bits, a pixel's fourth byte is only padding.
    bool HasAlpha() const { return kind == TgaKind::Indexed || (flags & 0x0F) != 0; }
    SOrientation GetOrientation() const
    {
        return {.mirrorsX = (flags & 0x10) != 0, .mirrorsY = (flags & 0x20) == 0};
    }

    unsigned commentBytes;
    unsigned paletteCount;
    TgaKind kind;
    bool hasRuns;
    unsigned firstIndex;
    unsigned paletteSize;
    unsigned paletteBits;
    glm::ivec2 size;
    unsigned pixelBits;
    unsigned flags;
};

bool IsColourDepth(unsigned bits)
{
    return bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

void ReadExactly(CByteReader& file, std::uint8_t* target, std::size_t byteCount)
{
    if (file.Read(target, byteCount) < byteCount)
    {
        throw std::runtime_error(TRUNCATED_FILE);
    }
}

// Blue comes first. Writers disagree on the sixteenth bit of a two-byte colour, so it is ignored.
Rgba UnpackColour(const std::uint8_t* bytes, std::size_t byteCount)
{
    if (byteCount > 2)
    {
        return {bytes[2], bytes[1], bytes[0], byteCount == 4 ? bytes[3] : std::uint8_t(255)};
    }
    const int bits = bytes[0] | bytes[1] << 8;
    const auto channel = [bits](int shift) { return std::uint8_t(((bits >> shift & 31) * 255 + 15) / 31); };
    return {channel(10), channel(5), channel(0), 255};
}

// Hands out the pixels in the order of the file. A run may go on into the next row.
class CTgaPixels
{
public:
    CTgaPixels(CByteReader& file, const STgaHeader& header)
        : m_file(file)
        , m_header(header)
        , m_pixelBytes((header.pixelBits + 7) / 8)
        , m_stored(m_pixelBytes * header.size.x)
    {
        const std::size_t entryBytes = (header.paletteBits + 7) / 8;
        file.Seek(TGA_HEADER_BYTES + header.commentBytes);
        for (unsigned i = 0; i < header.paletteSize; ++i)
        {
            Rgba entry{};
            ReadExactly(file, entry.data(), entryBytes);
            m_palette.push_back(UnpackColour(entry.data(), entryBytes));
        }
    }

    void ReadRow(std::uint8_t* rgba)
    {
        if (m_header.hasRuns)
        {
            ReadPackets();
        }
        else
        {
            ReadExactly(m_file, m_stored.data(), m_stored.size());
        }
        for (int x = 0; x < m_header.size.x; ++x)
        {
            Rgba pixel = Unpack(&m_stored[x * m_pixelBytes]);
            pixel[3] = m_header.HasAlpha() ? pixel[3] : 255;
            std::memcpy(rgba + 4 * x, pixel.data(), 4);
        }
    }

private:
    // A packet is a count, then either that many pixels or one to repeat.
    void ReadPackets()
    {
        for (std::size_t done = 0; done < m_stored.size();)
        {
            if (m_bytesInPacket == 0)
            {
                std::uint8_t count = 0;
                ReadExactly(m_file, &count, 1);
                m_bytesInPacket = (count % 128 + 1) * m_pixelBytes;
                m_isRun = count >= 128;
                ReadExactly(m_file, m_repeated.data(), m_isRun ? m_pixelBytes : 0);
            }
            const std::size_t byteCount = std::min(m_bytesInPacket, m_stored.size() - done);
            ReadExactly(m_file, &m_stored[done], m_isRun ? 0 : byteCount);
            for (std::size_t i = 0; m_isRun && i < byteCount; i += m_pixelBytes)
            {
                std::memcpy(&m_stored[done + i], m_repeated.data(), m_pixelBytes);
            }
            done += byteCount;
            m_bytesInPacket -= byteCount;
        }
    }

    Rgba Unpack(const std::uint8_t* bytes) const
    {
        if (m_header.kind == TgaKind::Colour)
        {
            return UnpackColour(bytes, m_pixelBytes);
        }
        if (m_header.kind == TgaKind::Grey)
        {
            return {bytes[0], bytes[0], bytes[0], m_pixelBytes == 2 ? bytes[1] : std::uint8_t(255)};
        }
        const unsigned index =
            (m_pixelBytes == 2 ? bytes[0] | bytes[1] << 8 : bytes[0]) - m_header.firstIndex;
        if (index >= m_palette.size())
        {
            throw std::runtime_error("damaged TGA: a pixel's colour is not in the palette");
        }
        return m_palette[index];
    }

    CByteReader& m_file;
    STgaHeader m_header;
    std::size_t m_pixelBytes;
    Bytes m_stored;
    std::vector<Rgba> m_palette;

    std::size_t m_bytesInPacket = 0;
    bool m_isRun = false;
    Rgba m_repeated{};
};
} // namespace

bool HasTgaHeader(CByteReader& file)
{
    if (file.GetSize() < TGA_HEADER_BYTES)
    {
        return false;
    }
    const STgaHeader header(file);
    const bool hasPalette = header.paletteCount == 1 && IsColourDepth(header.paletteBits);
    const bool isInterleaved = header.flags >= 0x40; // obsolete
    if ((header.paletteCount != 0 && !hasPalette) || isInterleaved)
    {
        return false;
    }
    if (header.kind == TgaKind::Colour)
    {
        return IsColourDepth(header.pixelBits);
    }
    return (header.pixelBits == 8 || header.pixelBits == 16) &&
           (header.kind == TgaKind::Grey || (header.kind == TgaKind::Indexed && hasPalette));
}

CImage DecodeTga(CByteReader& file, const SDecodeRequest& request)
{
    const STgaHeader header(file);
    const glm::ivec2 size = request.CheckSize(header.size.x, header.size.y);
    CTgaPixels pixels(file, header);
    CCanvas canvas(size, header.GetOrientation(), RowFormat::Transparent, request.format);
    for (int y = 0; y < size.y; ++y)
    {
        std::uint8_t* row = canvas.GetRowBuffer(y);
        pixels.ReadRow(row);
        canvas.PutRow(y, row);
    }
    return canvas.TakeImage();
}

} // namespace chapter3::detail
