#pragma once
#include <lesson_17/SphereMesh.h>
#include <lesson_17/assets/ShaderFolder.h>

namespace earth
{

// Draws the edges of a look's triangles over its picture.
class CWireframe
{
public:
    explicit CWireframe(CShaderFolder& shaders);

    void Draw(const SFrame& frame, const SSphereShape& shape);

private:
    CShaderProgram m_program;
    CProgramUniform m_modelView = m_program.FindOptionalUniform("modelView", GL_FLOAT_MAT4);
    CProgramUniform m_projection = m_program.FindOptionalUniform("projection", GL_FLOAT_MAT4);
    CMeshP3NT2 m_lines{"wireframe"};
    int m_slices = 0;
};

} // namespace earth
