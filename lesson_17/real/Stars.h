#pragma once
#include <lesson_17/Namespace.h>
#include <lesson_17/scene/Frame.h>
#include <libchapter3/gl/ArrayObject.h>
#include <libchapter3/gl/BufferObject.h>
#include <libchapter3/shader/ShaderProgram.h>

namespace earth
{

// The stars of res/stars.txt, one point each.
class CStars
{
public:
    explicit CStars(CShaderProgram program);

    void Draw(const SFrame& frame) const;

private:
    CShaderProgram m_program;
    CVertexAttribute m_direction = m_program.FindOptionalAttribute("direction");
    CVertexAttribute m_light = m_program.FindOptionalAttribute("magnitudeAndColourIndex");
    CProgramUniform m_catalogueToView = m_program.FindOptionalUniform("catalogueToView", GL_FLOAT_MAT3);
    CProgramUniform m_projection = m_program.FindOptionalUniform("projection", GL_FLOAT_MAT4);
    CProgramUniform m_earthInView = m_program.FindOptionalUniform("earthInView", GL_FLOAT_VEC3);
    CProgramUniform m_pictureSize = m_program.FindOptionalUniform("pictureSize", GL_FLOAT_VEC2);
    CBufferObject m_stars{BufferType::Attributes};
};

} // namespace earth
