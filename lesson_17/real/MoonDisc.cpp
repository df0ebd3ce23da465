#include "MoonDisc.h"

#include <lesson_17/assets/EarthMaps.h>
#include <libchapter3/debug/Labels.h>
#include <libchapter3/mesh/ProgramRenderer3D.h>

namespace earth
{

CMoonDisc::CMoonDisc(CShaderProgram program)
    : m_program(std::move(program))
{
    m_square.Copy(MakePlane({2, 2}));
}

void CMoonDisc::Draw(const SFrame& frame, const SSky& sky)
{
    const glm::vec3 moonInView(frame.view * glm::vec4(sky.moon->inWorld, 1));
    const float sine = float(MOON_RADIUS) / glm::length(moonInView);
    // A camera at the Moon's own distance may be inside it.
    if (sine > 0.98F || !MayBeInPicture(frame, moonInView, std::asin(sine) + 2 / frame.focalLengthPixels))
    {
        return;
    }
    const CDebugGroup pass("Moon");
    if (!m_map)
    {
        m_map = UploadMap(LoadBuiltInMap("the Moon", "res/moon.jpg", PixelFormat::Grey, ALL_ROWS));
    }
    m_map->Bind(0);
    CProgramRenderer3D renderer(m_program);
    m_projection.Set(frame.projection);
    m_viewToMoon.Set(glm::transpose(glm::mat3(frame.view) * glm::mat3(sky.moon->moonToWorld)));
    m_moonInView.Set(moonInView);
    m_earthInView.Set(glm::vec3(frame.view[3]));
    m_toSunInView.Set(glm::mat3(frame.view) * frame.toSunInWorld);
    m_sunRadius.Set(sky.sunRadius);
    m_focalLength.Set(frame.focalLengthPixels);
    m_square.Draw(renderer);
}

} // namespace earth
