// A stand-in for one of OpenGL's matrix stacks. It needs only glm, so copy it into your own port.
#pragma once
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <vector>

// [listing matrix-stack]
class CMatrixStack
{
public:
    const glm::mat4& Get() const { return m_stack.back(); }
    glm::mat3 GetNormalMatrix() const { return glm::inverseTranspose(glm::mat3(Get())); }

    void Push() { m_stack.push_back(Get()); }
    void Pop() { m_stack.resize(m_stack.size() > 1 ? m_stack.size() - 1 : 1); } // the last one stays

    // With glm::ortho, glm::frustum, glm::perspective or glm::lookAt, these replace the calls of those names.
    void Load(const glm::mat4& matrix = glm::mat4(1)) { m_stack.back() = matrix; }
    void Multiply(const glm::mat4& matrix) { Load(Get() * matrix); }

    void Translate(glm::vec3 offset) { Load(glm::translate(Get(), offset)); }
    void Scale(glm::vec3 factors) { Load(glm::scale(Get(), factors)); }

    // glRotate takes degrees, and glm radians. An axis of zero would fill glm's matrix with NaN.
    void Rotate(float degrees, glm::vec3 axis)
    {
        Load(axis == glm::vec3(0) ? Get() : glm::rotate(Get(), glm::radians(degrees), axis));
    }

private:
    std::vector<glm::mat4> m_stack = {glm::mat4(1)};
};
// [end]
