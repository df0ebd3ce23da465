#pragma once
#include "BufferObject.h"

#include <libchapter3/image/Image.h>
#include <optional>

namespace chapter3
{

// Reads a picture back through a pixel pack buffer, and lends it out without a further copy.
class CPixelReader
{
public:
    // glReadPixels from the bound framebuffer. Ends the life of the previous view.
    void Start(glm::ivec2 size);

    // Waits for the pixels. Any thread may read the view while GL draws the next frame.
    SImageView Finish();

private:
    CBufferObject m_buffer{BufferType::PixelPack, BufferUsage::StreamRead};
    std::optional<CBufferMapping> m_mapping;
    glm::ivec2 m_size{0};
};

} // namespace chapter3
