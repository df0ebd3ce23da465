#include "MeshP3NT2.h"

#include <algorithm>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/debug/Labels.h>

namespace chapter3
{
namespace
{
GLenum GetPrimitive(MeshType type)
{
    switch (type)
    {
    case MeshType::TriangleFan:
        return GL_TRIANGLE_FAN;
    case MeshType::TriangleStrip:
        return GL_TRIANGLE_STRIP;
    case MeshType::Lines:
        return GL_LINES;
    default:
        return GL_TRIANGLES;
    }
}
} // namespace

CMeshP3NT2::CMeshP3NT2(std::string label)
    : m_label(std::move(label))
{
}

void CMeshP3NT2::Copy(const SMeshDataP3NT2& data)
{
    // The driver does not check this; it reads whatever lies there.
    if (!data.indices.empty() && std::ranges::max(data.indices) >= data.vertices.size())
    {
        throw std::out_of_range(m_label + " has an index past its last vertex");
    }
    // [listing mesh-copy]
    m_vertices.Copy(data.vertices);
    m_indices.Copy(data.indices);
    // [end]
    LabelObject(GL_BUFFER, m_vertices.GetName(), m_label + " vertices");
    LabelObject(GL_BUFFER, m_indices.GetName(), m_label + " indices");
    m_primitive = GetPrimitive(data.type);
    m_vertexCount = GLuint(data.vertices.size());
    m_indexCount = GLsizei(data.indices.size());
}

// [listing mesh-draw]
void CMeshP3NT2::Draw(IRenderer3D& renderer) const
{
    if (m_indexCount == 0)
    {
        return;
    }
    m_vertices.Bind();
    m_indices.Bind();

    constexpr size_t STRIDE = sizeof(SVertexP3NT2);
    renderer.SetPosition3DOffset(offsetof(SVertexP3NT2, position), STRIDE);
    renderer.SetNormalOffset(offsetof(SVertexP3NT2, normal), STRIDE);
    renderer.SetTexCoord2DOffset(offsetof(SVertexP3NT2, texCoord), STRIDE);

    // The range ends with the last vertex, not one past it. The null pointer is offset 0.
    glDrawRangeElements(m_primitive, 0, m_vertexCount - 1, m_indexCount, GL_UNSIGNED_INT, nullptr);
    PollGlErrors();
}
// [end]

} // namespace chapter3
