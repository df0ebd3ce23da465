#include "SunDisc.h"

#include <lesson_17/scene/Astronomy.h>
#include <libchapter3/debug/Labels.h>
#include <libchapter3/mesh/ProgramRenderer3D.h>

namespace earth
{

CSunDisc::CSunDisc(CShaderProgram program)
    : m_program(std::move(program))
{
    m_square.Copy(MakePlane({2, 2}));
}

void CSunDisc::Draw(const SFrame& frame) const
{
    const glm::vec3 toSunInView = glm::mat3(frame.view) * frame.toSunInWorld;
    const auto sunRadius = float(glm::radians(GetSun(frame.time).radiusDegrees));
    // Glare is made in the lens, so it keeps its size in the picture when the lens zooms.
    const float shorterSide = float(std::min(frame.size.x, frame.size.y)) / frame.focalLengthPixels;
    const float glareRadius = sunRadius + std::min(0.45F * shorterSide, 0.4F);
    const float toCorner = std::atan(0.5F * glm::length(glm::vec2(frame.size)) / frame.focalLengthPixels);
    if (-toSunInView.z < std::cos(toCorner + glareRadius))
    {
        return;
    }
    const CDebugGroup pass("sun");
    CProgramRenderer3D renderer(m_program);
    m_projection.Set(frame.projection);
    m_earthInView.Set(glm::vec3(frame.view[3]));
    m_toSunInView.Set(toSunInView);
    m_sunRadius.Set(sunRadius);
    m_glareRadius.Set(glareRadius);
    m_square.Draw(renderer);
}

} // namespace earth
