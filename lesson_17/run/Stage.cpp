#include "Stage.h"

#include <lesson_17/ui/MarkedLook.h>

namespace earth
{

CStage::CStage(CScene& scene, const SLookSettings& settings, SAssets& assets)
    : m_assets(assets)
    , m_client(scene, settings.GetStepInForce().hasVao && GetDriverInfo().HasVertexArrays())
{
    // Shaders first: the maps may still be decoding.
    SetLook(settings);
    assets.shaders.WarnIfUnused();
    m_maps.night = UploadMap(assets.maps.night.get(), std::move(m_maps.night));
    m_maps.day = UploadMap(assets.maps.day.get(), std::move(m_maps.day));
    m_maps.surface = UploadMap(assets.maps.surface.get(), std::move(m_maps.surface));
    if (assets.hasUsersRelief)
    {
        assets.real.relief.get(); // a bad file is refused now, even if this look does not show it
    }
}

void CStage::SetLook(const SLookSettings& settings)
{
    const auto shaders = std::make_shared<SStepShaders>();
    std::unique_ptr<ILook> look = MakeLook(settings, m_assets, m_maps, *shaders);
    m_client.SetLook(settings.markers.empty() ? std::move(look)
                                              : MakeMarkedLook(std::move(look), settings.markers));
    m_shaders = shaders;
}

} // namespace earth
