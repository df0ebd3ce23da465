#include "ProgramRenderer3D.h"

namespace chapter3
{

CProgramRenderer3D::CProgramRenderer3D(const CShaderProgram& program)
    : m_position(program.FindOptionalAttribute("vertex"))
    , m_normal(program.FindOptionalAttribute("normal"))
    , m_texCoord(program.FindOptionalAttribute("textureUV"))
{
    program.Use();
    for (const CVertexAttribute& attribute : {m_position, m_normal, m_texCoord})
    {
        attribute.EnablePointer();
    }
}

CProgramRenderer3D::~CProgramRenderer3D()
{
    for (const CVertexAttribute& attribute : {m_position, m_normal, m_texCoord})
    {
        attribute.DisablePointer();
    }
}

} // namespace chapter3
