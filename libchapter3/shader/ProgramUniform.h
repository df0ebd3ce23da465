#pragma once
#include <GL/glew.h>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

namespace chapter3
{

// The location of a uniform. Set calls glUniform*, so the program must be in use.
class CProgramUniform
{
public:
    // GL ignores location -1, so a uniform that the compiler dropped can still be set.
    explicit CProgramUniform(GLint location = -1)
        : m_location(location)
    {
    }

    bool IsActive() const { return m_location >= 0; }

    void Set(int value) const;
    void Set(float value) const;
    void Set(const glm::vec2& value) const;
    void Set(const glm::vec3& value) const;
    void Set(const glm::vec4& value) const;
    void Set(const glm::mat3& value) const;
    void Set(const glm::mat4& value) const;

private:
    GLint m_location;
};

} // namespace chapter3
