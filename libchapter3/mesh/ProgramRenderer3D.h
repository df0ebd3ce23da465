#pragma once
#include "IRenderer3D.h"

#include <libchapter3/shader/ShaderProgram.h>

namespace chapter3
{

// A ready-made renderer. It uses the program, and while it lives it enables whichever of the
// attributes `vertex`, `normal` and `textureUV` the program has.
class CProgramRenderer3D final : public IRenderer3D
{
public:
    explicit CProgramRenderer3D(const CShaderProgram& program);
    ~CProgramRenderer3D() override;
    CProgramRenderer3D(const CProgramRenderer3D&) = delete;
    CProgramRenderer3D& operator=(const CProgramRenderer3D&) = delete;

    void SetPosition3DOffset(size_t offset, size_t stride) override
    {
        m_position.SetVec3Offset(offset, stride);
    }
    void SetNormalOffset(size_t offset, size_t stride) override { m_normal.SetVec3Offset(offset, stride); }
    void SetTexCoord2DOffset(size_t offset, size_t stride) override
    {
        m_texCoord.SetVec2Offset(offset, stride);
    }

private:
    CVertexAttribute m_position;
    CVertexAttribute m_normal;
    CVertexAttribute m_texCoord;
};

} // namespace chapter3
