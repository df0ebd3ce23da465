#include "VertexAttribute.h"

#include <libchapter3/debug/GlErrors.h>

namespace chapter3
{

// [listing attribute-enable]
void CVertexAttribute::EnablePointer() const
{
    if (IsActive())
    {
        glEnableVertexAttribArray(GLuint(m_location));
    }
}
// [end]

void CVertexAttribute::DisablePointer() const
{
    if (IsActive())
    {
        glDisableVertexAttribArray(GLuint(m_location));
    }
}

// [listing attribute-offset]
void CVertexAttribute::SetOffset(int components, size_t offset, size_t stride) const
{
    if (IsActive())
    {
        // The last parameter is still typed as a pointer, but with a buffer bound it is an offset.
        const auto* pointer = reinterpret_cast<const void*>(offset);
        glVertexAttribPointer(GLuint(m_location), components, GL_FLOAT, GL_FALSE, GLsizei(stride), pointer);
        PollGlErrors();
    }
}
// [end]

} // namespace chapter3
