#pragma once
#include <glm/geometric.hpp>
#include <glm/vec4.hpp>

namespace chapter3
{

class ILightSource
{
public:
    virtual ~ILightSource() = default;

    // In world space. As with glLight, w = 0 makes it the direction to the light, and w = 1 its place.
    virtual glm::vec4 GetUniformPosition() const = 0;
    virtual glm::vec4 GetDiffuse() const = 0;
    virtual glm::vec4 GetSpecular() const = 0;
};

// What both kinds of light share. They start white.
class CColouredLight : public ILightSource
{
public:
    glm::vec4 GetDiffuse() const final { return m_diffuse; }
    glm::vec4 GetSpecular() const final { return m_specular; }
    void SetDiffuse(const glm::vec4& colour) { m_diffuse = colour; }
    void SetSpecular(const glm::vec4& colour) { m_specular = colour; }

private:
    glm::vec4 m_diffuse{1};
    glm::vec4 m_specular{1};
};

// So far away that its rays are parallel.
class CDirectedLight final : public CColouredLight
{
public:
    explicit CDirectedLight(const glm::vec3& toLight)
        : m_toLight(glm::normalize(toLight))
    {
    }

    glm::vec4 GetUniformPosition() const override { return {m_toLight, 0}; }

private:
    glm::vec3 m_toLight;
};

class CPositionedLight final : public CColouredLight
{
public:
    explicit CPositionedLight(const glm::vec3& position)
        : m_position(position)
    {
    }

    glm::vec4 GetUniformPosition() const override { return {m_position, 1}; }

private:
    glm::vec3 m_position;
};

} // namespace chapter3
