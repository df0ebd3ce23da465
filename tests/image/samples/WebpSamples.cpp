#include "Samples.h"

#include <webp/encode.h>

namespace samples
{
namespace
{
Bytes WriteWebp(const Painter& paint, bool isLossless)
{
    const Bytes pixels = PaintBytes(SIZE, paint, {0, 1, 2, 3});
    std::uint8_t* data = nullptr;
    const std::size_t byteCount =
        isLossless ? WebPEncodeLosslessRGBA(pixels.data(), SIZE.x, SIZE.y, 4 * SIZE.x, &data)
                   : WebPEncodeRGBA(pixels.data(), SIZE.x, SIZE.y, 4 * SIZE.x, 100, &data);
    Bytes file(data, data + byteCount);
    WebPFree(data);
    return file;
}

Bytes MakeRiffChunk(std::string_view name, const Bytes& data)
{
    Bytes header = ToBytes(name);
    Append(header, 4, {std::ssize(data)});
    return Join({header, data, Bytes(data.size() % 2)});
}

Bytes MakeExtendedWebp(glm::ivec2 size, const Bytes& exif)
{
    constexpr std::uint8_t HAS_EXIF = 0x08;
    Bytes header = {HAS_EXIF, 0, 0, 0};
    Append(header, 3, {size.x - 1, size.y - 1});
    const Bytes simple = WriteWebp(PaintOpaque, true);
    return MakeRiffChunk("RIFF", Join({ToBytes("WEBP"), MakeRiffChunk("VP8X", header),
                                       Bytes(simple.begin() + 12, simple.end()),
                                       MakeRiffChunk("XMP ", ToBytes("odd")), MakeRiffChunk("EXIF", exif)}));
}
} // namespace

Samples MakeWebpSamples()
{
    return {{"lossless.webp", WriteWebp(PaintOpaque, true), PaintOpaque},
            {"lossless-alpha.webp", WriteWebp(PaintTranslucent, true), PaintTranslucent},
            {"lossy.webp", WriteWebp(PaintOpaque, false), PaintOpaque, 14},
            {"lossy-alpha.webp", WriteWebp(PaintTranslucent, false), PaintTranslucent, 14}};
}

Bytes MakeTurnedWebp(const Bytes& exif)
{
    return MakeExtendedWebp(SIZE, exif);
}

Bytes MakeHollowWebp(glm::ivec2 size)
{
    return MakeExtendedWebp(size, {});
}

} // namespace samples
