#pragma once
#include "IRenderer3D.h"
#include "MeshData.h"

#include <libchapter3/gl/BufferObject.h>

namespace chapter3
{

// A mesh in the driver's memory: vertices in one buffer, indices in another. Bind a VAO first.
class CMeshP3NT2
{
public:
    explicit CMeshP3NT2(std::string label = "mesh");

    // Throws std::out_of_range if an index names no vertex.
    void Copy(const SMeshDataP3NT2& data);
    void Draw(IRenderer3D& renderer) const;

private:
    std::string m_label;
    CBufferObject m_vertices{BufferType::Attributes};
    CBufferObject m_indices{BufferType::Indices};
    GLenum m_primitive = GL_TRIANGLES;
    GLuint m_vertexCount = 0;
    GLsizei m_indexCount = 0;
};

} // namespace chapter3
