#include "ModernLook.h"

#include <glm/gtc/matrix_inverse.hpp>
#include <glm/mat3x4.hpp>
#include <libchapter3/debug/Labels.h>

namespace earth
{

// [listing mesh-with-vao]
CMeshWithVao::CMeshWithVao(const SMeshDataP3NT2& data)
    : m_indexCount(GLsizei(data.indices.size()))
{
    // All that follows is stored in the VAO, and is never said again.
    m_vao.Bind();
    m_vertices.Copy(data.vertices);
    m_indices.Copy(data.indices);
    const auto setAttribute = [](GLuint location, GLint floats, size_t offset) {
        glEnableVertexAttribArray(location);
        glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, sizeof(SVertexP3NT2),
                              reinterpret_cast<const void*>(offset));
    };
    setAttribute(0, 3, offsetof(SVertexP3NT2, position));
    setAttribute(1, 3, offsetof(SVertexP3NT2, normal));
    setAttribute(2, 2, offsetof(SVertexP3NT2, texCoord));
}

void CMeshWithVao::Draw() const
{
    m_vao.Bind();
    glDrawElements(GL_TRIANGLES, m_indexCount, GL_UNSIGNED_INT, nullptr);
}
// [end]

// [listing frame-block]
constexpr GLuint FRAME_BINDING_POINT = 0;

// The shaders' block Frame, as the rules of std140 lay it out.
struct SFrameBlock
{
    glm::mat4 modelView;
    glm::mat3x4 normalModelView; // each column of a mat3 is padded to four floats
    glm::mat4 view;
    glm::mat4 projection;
    CEarthProgramContext::SLight light0;
};
static_assert(sizeof(SFrameBlock) == 64 + 48 + 64 + 64 + 48);

CModernLook::CModernLook(CShaderProgram program, const SEarthMaps& maps)
    : m_context(std::move(program), maps)
{
    m_context.GetProgram().BindUniformBlock("Frame", FRAME_BINDING_POINT, sizeof(SFrameBlock));
    m_frameBlock.Copy(nullptr, sizeof(SFrameBlock));
    glGetIntegerv(GL_VERTEX_ARRAY_BINDING, &m_defaultVao);
}

void CModernLook::UploadFrameBlock() const
{
    const glm::mat4 modelView = m_context.GetView() * m_context.GetModel();
    const SFrameBlock block{modelView, glm::mat3x4(glm::inverseTranspose(glm::mat3(modelView))),
                            m_context.GetView(), m_context.GetProjection(), m_context.GetLight0()};
    // This binds the buffer both to the point, for the shaders, and to the target, for the next call.
    glBindBufferBase(GL_UNIFORM_BUFFER, FRAME_BINDING_POINT, m_frameBlock.GetName());
    glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof(block), &block);
}
// [end]

// [listing step-6]
void CModernLook::Draw(const SFrame& frame)
{
    const CDebugGroup pass("Earth");
    const SSphereShape shape = GetShape(frame);
    if (shape.slices != m_slices)
    {
        m_sphere.emplace(MakeSphere(shape.slices, shape.slices / 2));
        m_slices = shape.slices;
        glBindVertexArray(GLuint(m_defaultVao));
    }
    m_context.SetFrame(frame, shape);
    m_context.UseProgramAndMaps();
    UploadFrameBlock();
    m_sphere->Draw();
    // Whatever draws next must not change the sphere's VAO.
    glBindVertexArray(GLuint(m_defaultVao));
}
// [end]

} // namespace earth
