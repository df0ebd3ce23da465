#include "Canvas.h"

#include <array>
#include <cstring>

namespace chapter3::detail
{
namespace
{
using Colour = std::array<std::uint8_t, 3>;

template <RowFormat FROM>
Colour ReadOverBlack(const std::uint8_t* row, std::ptrdiff_t x)
{
    if constexpr (FROM == RowFormat::Grey)
    {
        return {row[x], row[x], row[x]};
    }
    const std::uint8_t* pixel = row + 4 * x;
    const unsigned alpha = FROM == RowFormat::Transparent ? pixel[3] : 255;
    const auto fade = [=](unsigned value) {
        return std::uint8_t(alpha == 255 ? value : (value * alpha + 127) / 255);
    };
    return {fade(pixel[0]), fade(pixel[1]), fade(pixel[2])};
}

// Rec. 601, as in JPEG. The weights add up to exactly one, so grey keeps its value.
std::uint8_t GetLuma(Colour colour)
{
    return std::uint8_t((19595 * colour[0] + 38470 * colour[1] + 7471 * colour[2] + 32768) >> 16);
}

template <RowFormat FROM>
void ConvertRow(const std::uint8_t* source, std::ptrdiff_t count, PixelFormat format, std::uint8_t* target)
{
    for (std::ptrdiff_t x = 0; x < count; ++x)
    {
        const Colour colour = ReadOverBlack<FROM>(source, x);
        if (format == PixelFormat::Grey)
        {
            target[x] = FROM == RowFormat::Grey ? colour[0] : GetLuma(colour);
        }
        else if (format == PixelFormat::RedGreen)
        {
            target[2 * x] = colour[0];
            target[2 * x + 1] = colour[1];
        }
        else
        {
            target[4 * x] = colour[0];
            target[4 * x + 1] = colour[1];
            target[4 * x + 2] = colour[2];
            target[4 * x + 3] = 255;
        }
    }
}

bool NeedsConversion(RowFormat from, PixelFormat to)
{
    return !(from == RowFormat::Grey && to == PixelFormat::Grey) &&
           !(from == RowFormat::Opaque && to == PixelFormat::Rgba);
}

void ConvertRow(const std::uint8_t* source, RowFormat from, int count, PixelFormat to, std::uint8_t* target)
{
    if (!NeedsConversion(from, to))
    {
        std::memcpy(target, source, std::size_t(count) * int(to));
        return;
    }
    switch (from)
    {
    case RowFormat::Grey:
        return ConvertRow<RowFormat::Grey>(source, count, to, target);
    case RowFormat::Opaque:
        return ConvertRow<RowFormat::Opaque>(source, count, to, target);
    case RowFormat::Transparent:
        return ConvertRow<RowFormat::Transparent>(source, count, to, target);
    }
}
} // namespace

CCanvas::CCanvas(glm::ivec2 storedSize, SOrientation orientation, RowFormat rowFormat, PixelFormat format)
    : m_image(orientation.swapsAxes ? glm::ivec2(storedSize.y, storedSize.x) : storedSize, format)
    , m_rowFormat(rowFormat)
    , m_storedWidth(storedSize.x)
    , m_origin(m_image.GetRow(0))
    , m_bytesPerX(int(format))
    , m_bytesPerY(m_image.GetRowBytes())
    , m_decodedRow(std::size_t(storedSize.x) * 4)
    , m_convertedRow(std::size_t(storedSize.x) * int(format))
{
    if (orientation.mirrorsX)
    {
        m_origin += (m_image.GetSize().x - 1) * m_bytesPerX;
        m_bytesPerX = -m_bytesPerX;
    }
    if (orientation.mirrorsY)
    {
        m_origin += (m_image.GetSize().y - 1) * m_bytesPerY;
        m_bytesPerY = -m_bytesPerY;
    }
    if (orientation.swapsAxes)
    {
        std::swap(m_bytesPerX, m_bytesPerY);
    }
}

std::uint8_t* CCanvas::GetRowBuffer(int y)
{
    const PixelFormat format = m_image.GetFormat();
    const bool isFinal = m_bytesPerX == int(format) && !NeedsConversion(m_rowFormat, format);
    return isFinal ? m_origin + y * m_bytesPerY : m_decodedRow.data();
}

void CCanvas::PutRow(int y, const std::uint8_t* pixels, int firstX, int stepX)
{
    const PixelFormat format = m_image.GetFormat();
    const int pixelBytes = int(format);
    const int count = (m_storedWidth - firstX + stepX - 1) / stepX;
    const std::ptrdiff_t step = stepX * m_bytesPerX;
    std::uint8_t* target = m_origin + y * m_bytesPerY + firstX * m_bytesPerX;

    if (step != pixelBytes)
    {
        ConvertRow(pixels, m_rowFormat, count, format, m_convertedRow.data());
        for (int i = 0; i < count; ++i)
        {
            std::memcpy(target + i * step, &m_convertedRow[i * pixelBytes], pixelBytes);
        }
    }
    else if (pixels != target)
    {
        ConvertRow(pixels, m_rowFormat, count, format, target);
    }
}

} // namespace chapter3::detail
