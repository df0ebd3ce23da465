#pragma once
#include "LookSettings.h"
#include "Wireframe.h"

#include <lesson_17/ILook.h>
#include <lesson_17/assets/Assets.h>
#include <lesson_17/assets/EarthMaps.h>

namespace earth
{

// The maps, and the look that draws with them at present.
class CLooks
{
public:
    CLooks(const SLookSettings& settings, SAssets& assets);

    void Draw(const SFrame& frame);

    const SLookSettings& GetSettings() const { return m_settings; }
    // Builds the look anew from the shader files. If that throws, the old one stays.
    void Change(const SLookSettings& settings);
    bool PollForShaderChange() { return m_shaders.PollForChange(); }
    void SetDayMap(CTexture2D map) { m_maps.day = std::move(map); }

private:
    std::unique_ptr<ILook> MakeLook(const SLookSettings& settings);

    SLookSettings m_settings;
    CShaderFolder m_shaders;
    std::shared_future<SScatteringTable> m_scattering;
    SEarthMaps m_maps;
    std::unique_ptr<ILook> m_look;
    std::unique_ptr<CWireframe> m_wireframe;
};

} // namespace earth
