#pragma once
#include <GL/glew.h>
#include <cstddef>

namespace chapter3
{

// The location of a vertex shader input. What its methods set is stored in the bound VAO.
class CVertexAttribute
{
public:
    // With location -1, for an input that the compiler dropped, the methods do nothing.
    explicit CVertexAttribute(GLint location = -1)
        : m_location(location)
    {
    }

    bool IsActive() const { return m_location >= 0; }

    void EnablePointer() const;  // glEnableVertexAttribArray
    void DisablePointer() const; // glDisableVertexAttribArray

    // glVertexAttribPointer: floats in the bound attribute buffer. Offset and stride are in bytes.
    void SetVec2Offset(size_t offset, size_t stride) const { SetOffset(2, offset, stride); }
    void SetVec3Offset(size_t offset, size_t stride) const { SetOffset(3, offset, stride); }

private:
    void SetOffset(int components, size_t offset, size_t stride) const;

    GLint m_location;
};

} // namespace chapter3
