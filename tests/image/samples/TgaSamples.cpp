#include "Samples.h"

#include <algorithm>

namespace samples
{
namespace
{
constexpr int TGA_INDEXED = 1;
constexpr int TGA_COLOUR = 2;
constexpr int TGA_GREY = 3;
constexpr int TGA_RUNS = 8;

constexpr int TGA_ALPHA = 0x08;
constexpr int TGA_FROM_RIGHT = 0x10;
constexpr int TGA_FROM_TOP = 0x20;

constexpr int TGA_FIRST_INDEX = 5;

Bytes WriteTga(glm::ivec2 size, int type, int bits, int flags, const Bytes& pixels, const Bytes& palette = {})
{
    const Bytes comment = ToBytes("map");
    Bytes header;
    Append(header, 1, {std::ssize(comment), palette.empty() ? 0 : 1, type});
    Append(header, 2, {TGA_FIRST_INDEX, std::ssize(palette) / 4});
    Append(header, 1, {palette.empty() ? 0 : 32});
    Append(header, 2, {0, 0, size.x, size.y});
    Append(header, 1, {bits, flags});
    return Join({header, comment, palette, pixels});
}

Bytes PaintTgaRows(const Painter& paint, const std::vector<int>& channels, int flags)
{
    const auto stored = [&](int x, int y) {
        return paint((flags & TGA_FROM_RIGHT) != 0 ? SIZE.x - 1 - x : x,
                     (flags & TGA_FROM_TOP) != 0 ? y : SIZE.y - 1 - y);
    };
    return PaintBytes(SIZE, stored, channels);
}

SSample MakePlainTga(const char* name, int type, int flags, const Painter& paint,
                     const std::vector<int>& channels)
{
    return {name, WriteTga(SIZE, type, 8 * int(channels.size()), flags, PaintTgaRows(paint, channels, flags)),
            paint};
}

// Packets of 22 pixels, which cross the ends of rows. Every other one is a run.
SSample MakeTgaWithRuns()
{
    constexpr int PACKET = 22;
    const Painter paint = [](int x, int y) {
        const int packet = (y * SIZE.x + x) / PACKET;
        return packet % 2 == 0 ? PaintOpaque(x, y) : GetPaletteColour(packet);
    };
    const Bytes pixels = PaintBytes(SIZE, paint, {2, 1, 0});
    Bytes packets;
    for (int first = 0; first < SIZE.x * SIZE.y; first += PACKET)
    {
        const int count = std::min(PACKET, SIZE.x * SIZE.y - first);
        const bool isRun = first / PACKET % 2 == 1;
        packets.push_back(count - 1 + (isRun ? 128 : 0));
        packets.insert(packets.end(), pixels.begin() + 3 * first,
                       pixels.begin() + 3 * (first + (isRun ? 1 : count)));
    }
    return {"runs.tga", WriteTga(SIZE, TGA_COLOUR + TGA_RUNS, 24, TGA_FROM_TOP, packets), paint};
}
} // namespace

Samples MakeTgaSamples()
{
    const Bytes palette =
        PaintBytes({16, 1}, [](int x, int) { return GetPaletteColour(x, true); }, {2, 1, 0, 3});
    const Painter indices = [](int x, int y) { return glm::ivec4(TGA_FIRST_INDEX + GetIndex(x, y, 16)); };
    const Painter fiveBits = [](int x, int y) {
        const glm::ivec4 level = (PaintOpaque(x, y) * 31 + 127) / 255;
        const int bits = level.r << 10 | level.g << 5 | level.b;
        return glm::ivec4(bits % 256, bits / 256, 0, 0);
    };
    return {MakePlainTga("rgb.tga", TGA_COLOUR, 0, PaintOpaque, {2, 1, 0}),
            MakePlainTga("from-right.tga", TGA_COLOUR, TGA_FROM_RIGHT, PaintOpaque, {2, 1, 0}),
            MakePlainTga("alpha.tga", TGA_COLOUR, TGA_ALPHA | TGA_FROM_TOP, PaintTranslucent, {2, 1, 0, 3}),
            MakePlainTga("padded.tga", TGA_COLOUR, 0, PaintOpaque, {2, 1, 0, 0}),
            MakePlainTga("grey.tga", TGA_GREY, 0, PaintGrey, {0}),
            MakePlainTga("grey-alpha.tga", TGA_GREY, TGA_ALPHA, PaintTranslucentGrey, {0, 3}),
            {"five-bits.tga", WriteTga(SIZE, TGA_COLOUR, 16, 0, PaintTgaRows(fiveBits, {0, 1}, 0)),
             PaintOpaque, 4},
            {"palette.tga", WriteTga(SIZE, TGA_INDEXED, 8, 0, PaintTgaRows(indices, {0}, 0), palette),
             PaintIndexed(16, true)},
            MakeTgaWithRuns()};
}

Bytes MakeHollowTga(glm::ivec2 size)
{
    return WriteTga(size, TGA_COLOUR, 24, 0, Bytes(3));
}

} // namespace samples
