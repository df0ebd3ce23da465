#pragma once
#include "Exif.h"

#include <libchapter3/image/Image.h>

namespace chapter3::detail
{

// What a decoder delivers, at eight bits a channel.
enum class RowFormat
{
    Grey,
    Opaque,      // RGBA whose alpha is 255
    Transparent, // RGBA whose colour is not yet multiplied by its alpha
};

// Takes rows as a file stores them, and puts each pixel in its final place and format at once, so that
// the picture is never in memory twice.
class CCanvas
{
public:
    CCanvas(glm::ivec2 storedSize, SOrientation orientation, RowFormat rowFormat, PixelFormat format);

    // Room to decode row y in before PutRow. Where it can be, this is the row's final place.
    std::uint8_t* GetRowBuffer(int y);

    // An interlaced file delivers only the columns firstX, firstX + stepX and so on.
    void PutRow(int y, const std::uint8_t* pixels, int firstX = 0, int stepX = 1);

    CImage TakeImage() { return std::move(m_image); }

private:
    CImage m_image;
    RowFormat m_rowFormat;
    int m_storedWidth;

    // Stored pixel (x, y) belongs at m_origin + x * m_bytesPerX + y * m_bytesPerY.
    std::uint8_t* m_origin;
    std::ptrdiff_t m_bytesPerX;
    std::ptrdiff_t m_bytesPerY;

    Bytes m_decodedRow;
    Bytes m_convertedRow;
};

} // namespace chapter3::detail
