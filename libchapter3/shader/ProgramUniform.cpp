#include "ProgramUniform.h"

namespace chapter3
{

void CProgramUniform::Set(int value) const
{
    glUniform1i(m_location, value);
}

void CProgramUniform::Set(float value) const
{
    glUniform1f(m_location, value);
}

void CProgramUniform::Set(const glm::vec2& value) const
{
    glUniform2fv(m_location, 1, &value.x);
}

void CProgramUniform::Set(const glm::vec3& value) const
{
    glUniform3fv(m_location, 1, &value.x);
}

// [listing uniform-vector]
void CProgramUniform::Set(const glm::vec4& value) const
{
    glUniform4fv(m_location, 1, &value.x);
}
// [end]

// [listing uniform-matrices]
// glm stores columns first, as GL does, so nothing is transposed.
void CProgramUniform::Set(const glm::mat3& value) const
{
    glUniformMatrix3fv(m_location, 1, GL_FALSE, &value[0].x);
}

void CProgramUniform::Set(const glm::mat4& value) const
{
    glUniformMatrix4fv(m_location, 1, GL_FALSE, &value[0].x);
}
// [end]

} // namespace chapter3
