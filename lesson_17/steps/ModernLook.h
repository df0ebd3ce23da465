#pragma once
#include <lesson_17/EarthProgramContext.h>
#include <lesson_17/ILook.h>
#include <libchapter3/gl/ArrayObject.h>
#include <optional>

namespace earth
{

// Triangles with a VAO of their own. Any program can draw them that keeps to the fixed locations.
// Both functions leave that VAO bound.
class CMeshWithVao
{
public:
    explicit CMeshWithVao(const SMeshDataP3NT2& data);

    void Draw() const;

private:
    CArrayObject m_vao;
    CBufferObject m_vertices{BufferType::Attributes};
    CBufferObject m_indices{BufferType::Indices};
    GLsizei m_indexCount;
};

// Step 6: the classic picture, drawn as a program that never knew the old OpenGL would.
class CModernLook final : public ILook
{
public:
    // The maps must outlive the look.
    CModernLook(CShaderProgram program, const SEarthMaps& maps);

    void Draw(const SFrame& frame) override;

private:
    void UploadFrameBlock() const;

    CEarthProgramContext m_context;
    CBufferObject m_frameBlock{BufferType::Uniforms, BufferUsage::DynamicDraw};
    std::optional<CMeshWithVao> m_sphere;
    int m_slices = 0;
    GLint m_defaultVao = 0;
};

} // namespace earth
