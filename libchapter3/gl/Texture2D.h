#pragma once
#include "GfxObject.h"

#include <libchapter3/image/Image.h>

namespace chapter3
{

enum class TextureWrap : GLenum
{
    Repeat = GL_REPEAT,
    MirroredRepeat = GL_MIRRORED_REPEAT,
    ClampToEdge = GL_CLAMP_TO_EDGE,
};

// Filtered linearly. Every method leaves the texture bound to the active unit.
class CTexture2D
{
public:
    CTexture2D();

    // glActiveTexture and glBindTexture.
    void Bind(int unit) const;

    // glTexImage2D. The top row of the image lands at v = 0, and Grey reads as red. Level 0 drops
    // the old mipmaps; upload further levels in order. Throws if the image is too large.
    void Upload(const CImage& image, int level = 0);
    // Storage with no content, for a CFramebuffer to draw into or for UploadRows.
    void Allocate(glm::ivec2 size, PixelFormat format = PixelFormat::Rgba, int level = 0);
    // glTexSubImage2D: some rows of an image of the level's size.
    void UploadRows(const CImage& image, int level, int firstRow, int rowCount);

    void GenerateMipmaps(); // glGenerateMipmap
    void SetWrap(TextureWrap horizontal, TextureWrap vertical);
    void SetLabel(std::string_view label) const;

    glm::ivec2 GetSize() const { return m_size; }
    GLuint GetName() const { return m_handle.Get(); }

private:
    void Store(int level, glm::ivec2 size, PixelFormat format, const void* pixels);

    TextureHandle m_handle;
    glm::ivec2 m_size{0};
};

} // namespace chapter3
