#include "Texture2D.h"

#include <bit>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/debug/Labels.h>

namespace chapter3
{
namespace
{
struct STextureFormat
{
    GLint internalFormat;
    GLenum channels;
};

// GL_LUMINANCE and GL_LUMINANCE_ALPHA are gone; GL_RED and GL_RG replace them.
STextureFormat GetTextureFormat(PixelFormat format)
{
    switch (format)
    {
    case PixelFormat::Grey:
        return {GL_R8, GL_RED};
    case PixelFormat::RedGreen:
        return {GL_RG8, GL_RG};
    default:
        return {GL_RGBA8, GL_RGBA};
    }
}
} // namespace

CTexture2D::CTexture2D()
    : m_handle(GenerateName(glGenTextures))
{
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

void CTexture2D::Bind(int unit) const
{
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
}

void CTexture2D::Upload(const CImage& image, int level)
{
    Store(level, image.GetSize(), image.GetFormat(), image.GetRow(0));
}

void CTexture2D::Allocate(glm::ivec2 size, PixelFormat format, int level)
{
    Store(level, size, format, nullptr);
}

void CTexture2D::UploadRows(const CImage& image, int level, int firstRow, int rowCount)
{
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexSubImage2D(GL_TEXTURE_2D, level, 0, firstRow, image.GetSize().x, rowCount,
                    GetTextureFormat(image.GetFormat()).channels, GL_UNSIGNED_BYTE, image.GetRow(firstRow));
    CheckGlErrors();
}

void CTexture2D::Store(int level, glm::ivec2 size, PixelFormat format, const void* pixels)
{
    const int limit = GetDriverInfo().maxTextureSize;
    if (size.x > limit || size.y > limit)
    {
        throw std::runtime_error("a texture of " + DescribeSize(size) + " exceeds this driver's limit of " +
                                 std::to_string(limit) + " a side");
    }
    const auto [internalFormat, channels] = GetTextureFormat(format);
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
    // By default GL expects each row to start at a multiple of four bytes.
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    // Leave room for mipmaps, or Mesa would move level 0 when level 1 arrives.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1000);
    glTexImage2D(GL_TEXTURE_2D, level, internalFormat, size.x, size.y, 0, channels, GL_UNSIGNED_BYTE, pixels);
    // A texture that lacks a level below its maximum samples as black.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, level);
    CheckGlErrors();
    if (level == 0)
    {
        m_size = size;
    }
}

void CTexture2D::GenerateMipmaps()
{
    const int lastLevel = int(std::bit_width(unsigned(std::max(m_size.x, m_size.y)))) - 1;
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, lastLevel);
    glGenerateMipmap(GL_TEXTURE_2D);
    CheckGlErrors();
}

void CTexture2D::SetWrap(TextureWrap horizontal, TextureWrap vertical)
{
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GLint(horizontal));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GLint(vertical));
}

void CTexture2D::SetLabel(std::string_view label) const
{
    glBindTexture(GL_TEXTURE_2D, m_handle.Get());
    LabelObject(GL_TEXTURE, m_handle.Get(), label);
}

} // namespace chapter3
