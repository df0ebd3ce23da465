#include "Looks.h"

#include <lesson_17/ClassicLook.h>
#include <lesson_17/real/RealLook.h>
#include <lesson_17/steps/StepLook.h>

namespace earth
{

CLooks::CLooks(const SLookSettings& settings, SAssets& assets)
    : m_shaders(settings.shaderFolder)
    , m_scattering(assets.scattering)
{
    // Shaders first: the maps may still be decoding.
    Change(settings);
    m_maps.night = UploadMap(assets.night.get());
    m_maps.day = UploadMap(assets.day.get());
    m_maps.surface = UploadMap(assets.surface.get());
}

void CLooks::Draw(const SFrame& frame)
{
    m_look->Draw(frame);
    if (m_wireframe)
    {
        m_wireframe->Draw(frame, m_look->GetShape(frame));
    }
}

void CLooks::Change(const SLookSettings& settings)
{
    auto wireframe = settings.isWireframe ? std::make_unique<CWireframe>(m_shaders) : nullptr;
    m_look = MakeLook(settings);
    m_wireframe = std::move(wireframe);
    m_settings = settings;
}

std::unique_ptr<ILook> CLooks::MakeLook(const SLookSettings& settings)
{
    if (settings.look == Look::Real)
    {
        return std::make_unique<CRealLook>(m_shaders, m_maps, settings, m_scattering);
    }
    std::vector<std::string> defines;
    if (settings.smoothsEdge)
    {
        defines.emplace_back("SMOOTH_EDGE");
    }
    if (settings.step < LAST_STEP)
    {
        return std::make_unique<CStepLook>(settings.step, m_shaders, defines, m_maps);
    }
    return std::make_unique<CClassicLook>(m_shaders.MakeProgram("classic", defines), m_maps);
}

} // namespace earth
