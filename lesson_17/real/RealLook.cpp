#include "RealLook.h"

#include "Constants.h"
#include "Zones.h"

#include <algorithm>
#include <glm/gtc/constants.hpp>
#include <libchapter3/debug/Labels.h>

namespace earth
{
namespace
{
constexpr int SLICES =
    24; // pixels along an edge are shaded twice; with fewer, a low camera is inside the shell
constexpr float GRAIN_FROM_KM = 9.6F; // the size of a pixel, as in shaders/real/maps.glsl

TextureHandle UploadScatteringTable(const SScatteringTable& table)
{
    TextureHandle texture(GenerateName(glGenTextures));
    glBindTexture(GL_TEXTURE_3D, texture.Get());
    LabelObject(GL_TEXTURE, texture.Get(), "scattering table");
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    {
        glTexParameteri(GL_TEXTURE_3D, filter, GL_LINEAR);
    }
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R})
    {
        glTexParameteri(GL_TEXTURE_3D, wrap, GL_CLAMP_TO_EDGE);
    }
    // Eight bits would show as bands, and ES 3.0 cannot filter 32-bit floats.
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB16F, SScatteringTable::GROUND_RAYS + SScatteringTable::LIMB_RAYS,
                 SScatteringTable::SUN_HEIGHTS, SScatteringTable::SUN_AZIMUTHS, 0, GL_RGB, GL_FLOAT,
                 table.rootOfRadiance.data());
    return texture;
}
} // namespace

CRealLook::CRealLook(CShaderFolder& shaders, const SRealMaps& maps, const SRealSettings& settings,
                     bool hasSky, const std::shared_future<SScatteringTable>& scattering)
    : m_programs(shaders, maps, settings)
    , m_hasMoon(settings.hasMoon)
    , m_shell(MakeSphere(SLICES, SLICES / 2))
{
    const std::string air = DefineSwitch("HAS_AIR", settings.hasAtmosphere);
    if (hasSky)
    {
        m_sun.emplace(shaders.MakeProgram("real/sun", {air}));
    }
    if (hasSky && settings.hasStars)
    {
        m_stars.emplace(shaders.MakeProgram("real/stars", {air}));
    }
    if (hasSky && settings.hasMoon)
    {
        m_moon.emplace(shaders.MakeProgram("real/moon", {air}));
    }
    if (settings.hasAtmosphere)
    {
        m_scattering = UploadScatteringTable(scattering.get());
    }
}

SSphereShape CRealLook::GetShape(const SFrame& frame) const
{
    const float topOfAir = 1 + AIR_KM / EARTH_RADIUS_KM;
    // The flat faces must enclose the air and a pixel more, but never the camera.
    const float radius =
        (topOfAir + frame.horizonPixelSize) / std::pow(std::cos(glm::pi<float>() / SLICES), 2.0F);
    return {SLICES, std::min({radius, 1 + 0.7F * (glm::length(frame.eyeInWorld) - 1), 1.5F}), 0};
}

void CRealLook::Draw(const SFrame& frame)
{
    const SSky sky(frame, m_hasMoon);
    DrawEarth(frame, sky);
    // The sky works out for itself what Earth hides. Its light is laid over the picture like a
    // second slide on a screen: brighter, but never past white. Only the Moon also covers.
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    if (m_stars)
    {
        m_stars->Draw(frame);
    }
    if (m_moon)
    {
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        m_moon->Draw(frame, sky);
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    }
    if (m_sun)
    {
        m_sun->Draw(frame, sky);
    }
    glDisable(GL_BLEND);
}

void CRealLook::DrawEarth(const SFrame& frame, const SSky& sky)
{
    const CDebugGroup pass("Earth and air");
    const SSphereShape shape = GetShape(frame);
    m_grain.Bind(CGlobeProgram::GRAIN_UNIT);
    glActiveTexture(GL_TEXTURE0 + CGlobeProgram::SCATTERING_UNIT);
    glBindTexture(GL_TEXTURE_3D, m_scattering.Get());
    const bool isClose =
        (glm::length(frame.eyeInWorld) - 1) * EARTH_RADIUS_KM / frame.focalLengthPixels < GRAIN_FROM_KM;
    if (sky.HasSolarEclipse())
    {
        m_programs.Get({Zone::Twilight, isClose, true}).Draw(frame, sky, shape, m_shell);
        return;
    }
    auto zones = SortIntoZones(m_shell, shape.radius, frame);
    for (size_t zone = 0; zone < ZONE_COUNT; ++zone)
    {
        if (!zones.at(zone).empty())
        {
            m_programs.Get({Zone(zone), isClose, false})
                .Draw(frame, sky, shape, {m_shell.vertices, std::move(zones.at(zone))});
        }
    }
}

} // namespace earth
