#include "Samples.h"

namespace samples
{

glm::ivec4 PaintOpaque(int x, int y)
{
    return {20 + 11 * x, 30 + 17 * y, 220 - 5 * x - 7 * y, 255};
}

glm::ivec4 PaintTranslucent(int x, int y)
{
    return PaintOpaque(x, y) - glm::ivec4(0, 0, 0, 17 * ((x + 2 * y) % 16));
}

glm::ivec4 PaintGrey(int x, int y)
{
    const int grey = 10 + 9 * x + 7 * y;
    return {grey, grey, grey, 255};
}

glm::ivec4 PaintTranslucentGrey(int x, int y)
{
    return PaintGrey(x, y) - glm::ivec4(0, 0, 0, 255 - PaintTranslucent(x, y).a);
}

int GetIndex(int x, int y, int count)
{
    return (x / 3 + 5 * y + y * y / 7) % count;
}

glm::ivec4 GetPaletteColour(int index, bool hasAlpha)
{
    return {(40 + 37 * index) % 256, (200 + 91 * index) % 256, 255 - index,
            hasAlpha ? 255 - index * 85 % 256 : 255};
}

Painter PaintIndexed(int count, bool hasAlpha)
{
    return [=](int x, int y) { return GetPaletteColour(GetIndex(x, y, count), hasAlpha); };
}

Samples MakeAllSamples()
{
    Samples all;
    for (const auto make :
         {MakePngSamples, MakeJpegSamples, MakeBmpSamples, MakeTgaSamples, MakeTiffSamples, MakeWebpSamples})
    {
        const Samples some = make();
        all.insert(all.end(), some.begin(), some.end());
    }
    return all;
}

Bytes MakeExif(int orientation, bool isBigEndian)
{
    Bytes exif = ToBytes(isBigEndian ? "MM" : "II");
    Append(exif, 2, {42}, isBigEndian);
    Append(exif, 4, {8}, isBigEndian);
    Append(exif, 2, {2}, isBigEndian);
    // Two entries of one SHORT each: a width, which the reader must pass by, and the orientation.
    for (const auto& [tag, value] : {std::pair(0x0100, 3), std::pair(0x0112, orientation)})
    {
        Append(exif, 2, {tag, 3}, isBigEndian);
        Append(exif, 4, {1}, isBigEndian);
        Append(exif, 2, {value, 0}, isBigEndian);
    }
    Append(exif, 4, {0});
    return exif;
}

Bytes PaintBytes(glm::ivec2 size, const Painter& paint, const std::vector<int>& channels)
{
    Bytes bytes;
    for (int i = 0; i < size.x * size.y; ++i)
    {
        const glm::ivec4 colour = paint(i % size.x, i / size.x);
        for (const int channel : channels)
        {
            bytes.push_back(colour[channel]);
        }
    }
    return bytes;
}

void Append(Bytes& bytes, int byteCount, std::initializer_list<std::int64_t> numbers, bool isBigEndian)
{
    for (const std::int64_t number : numbers)
    {
        for (int i = 0; i < byteCount; ++i)
        {
            bytes.push_back(number >> 8 * (isBigEndian ? byteCount - 1 - i : i));
        }
    }
}

Bytes Join(std::initializer_list<Bytes> parts)
{
    Bytes whole;
    for (const Bytes& part : parts)
    {
        whole.insert(whole.end(), part.begin(), part.end());
    }
    return whole;
}

Bytes ToBytes(std::string_view text)
{
    return {text.begin(), text.end()};
}

} // namespace samples
