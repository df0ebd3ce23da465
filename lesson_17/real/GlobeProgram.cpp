#include "GlobeProgram.h"

#include <lesson_17/EarthRenderer3D.h>

namespace earth
{

CGlobeProgram::CGlobeProgram(CShaderProgram program, const SRealMaps& maps)
    : m_maps(maps)
    , m_context(std::move(program), maps)
{
    m_context.GetProgram().Use();
    Find("scatteringTable", GL_SAMPLER_3D).Set(SCATTERING_UNIT);
    Find("grainMap", GL_SAMPLER_2D).Set(GRAIN_UNIT);
    Find("reliefMap", GL_SAMPLER_2D).Set(RELIEF_UNIT);
}

void CGlobeProgram::Draw(const SFrame& frame, const SSky& sky, const SSphereShape& shape,
                         const SMeshDataP3NT2& triangles)
{
    m_mesh.Copy(triangles);
    m_context.SetFrame(frame, shape);
    CEarthRenderer3D renderer(m_context);
    const glm::mat3 worldToEarth = glm::transpose(glm::mat3(frame.model));
    m_shellRadius.Set(shape.radius);
    m_eyeInEarth.Set(worldToEarth * frame.eyeInWorld);
    m_focalLength.Set(frame.focalLengthPixels);
    m_mapHeights.Set(glm::vec3(m_maps.day.GetSize().y, m_maps.surface.GetSize().y, m_maps.night.GetSize().y));
    m_wholeHeights.Set(glm::vec2(m_maps.wholeDayRows, m_maps.wholeReliefRows));
    if (m_maps.relief)
    {
        m_maps.relief->Bind(RELIEF_UNIT);
        m_reliefHeight.Set(float(m_maps.relief->GetSize().y));
    }
    if (sky.moon)
    {
        m_moonInEarth.Set(worldToEarth * glm::vec3(sky.moon->inWorld));
        m_sunRadius.Set(sky.sunRadius);
    }
    m_mesh.Draw(renderer);
}

} // namespace earth
