#pragma once
#include <cstddef>
#include <cstdint>
#include <functional>
#include <glm/vec2.hpp>
#include <memory>
#include <string>

namespace chapter3
{

// Eight bits a channel. The value is the number of bytes in a pixel.
enum class PixelFormat
{
    Grey = 1,
    RedGreen = 2,
    Rgba = 4,
};

// Such as "800x600".
std::string DescribeSize(glm::ivec2 size);

// Pixels that somebody else owns, such as a mapped buffer.
struct SImageView
{
    const std::uint8_t* topRow = nullptr;
    glm::ivec2 size{0};
    std::ptrdiff_t rowStride = 0; // negative for OpenGL's bottom-up rows
    PixelFormat format = PixelFormat::Rgba;
    // The fourth byte is coverage, and the colours are multiplied by it. A colour above its coverage is a
    // glow, and gets the coverage that it needs when it is saved.
    bool hasAlpha = false;

    const std::uint8_t* GetRow(int y) const { return topRow + y * rowStride; }
};

// Returns once that row of a view is filled, from the top.
using RowWaiter = std::function<void(int y)>;

// Pixels in memory: top row first, no padding. Move-only, since a copy may be a gigabyte.
class CImage
{
public:
    CImage() = default;
    // The pixels start uninitialised.
    CImage(glm::ivec2 size, PixelFormat format);

    glm::ivec2 GetSize() const { return m_size; }
    PixelFormat GetFormat() const { return m_format; }
    std::ptrdiff_t GetRowBytes() const { return std::ptrdiff_t(m_size.x) * int(m_format); }
    std::uint8_t* GetRow(int y) { return m_pixels.get() + y * GetRowBytes(); }
    const std::uint8_t* GetRow(int y) const { return m_pixels.get() + y * GetRowBytes(); }
    SImageView GetView() const { return {m_pixels.get(), m_size, GetRowBytes(), m_format}; }

private:
    struct SFree
    {
        std::size_t byteCount;
        void operator()(std::uint8_t* pixels) const;
    };

    glm::ivec2 m_size{0};
    PixelFormat m_format = PixelFormat::Rgba;
    std::unique_ptr<std::uint8_t, SFree> m_pixels;
};

} // namespace chapter3
