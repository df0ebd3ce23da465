#include "PixelReader.h"

#include <libchapter3/debug/GlErrors.h>

namespace chapter3
{

void CPixelReader::Start(glm::ivec2 size)
{
    m_mapping.reset();
    if (size != m_size)
    {
        m_buffer.Copy(nullptr, size_t(size.x) * size_t(size.y) * 4);
        m_buffer.SetLabel("read-back pixels");
        m_size = size;
    }
    m_buffer.Bind();
    // RGBA is the one format that ES promises. With a pack buffer bound, the pointer is an offset.
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    m_buffer.Unbind();
    CheckGlErrors();
}

SImageView CPixelReader::Finish()
{
    const auto bytes = m_mapping.emplace(m_buffer, BufferAccess::Read).GetBytes();
    const std::ptrdiff_t rowBytes = std::ptrdiff_t(m_size.x) * 4;
    // OpenGL's first row is the bottom one.
    const auto* end = reinterpret_cast<const std::uint8_t*>(bytes.data() + bytes.size());
    return {end - rowBytes, m_size, -rowBytes, PixelFormat::Rgba};
}

} // namespace chapter3
