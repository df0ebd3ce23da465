#include "Stage.h"

#include <lesson_17/ui/MarkedLook.h>

namespace earth
{

CStage::CStage(CScene& scene, const SLookSettings& settings, SAssets& assets)
    : m_assets(assets)
    , m_client(scene)
{
    // Shaders first: the maps may still be decoding.
    SetLook(settings);
    assets.shaders.WarnIfUnused();
    m_maps.night = UploadMap(assets.maps.night.get());
    m_maps.day = UploadMap(assets.maps.day.get());
    m_maps.surface = UploadMap(assets.maps.surface.get());
    if (assets.hasUsersRelief)
    {
        assets.real.relief.get(); // a bad file is refused now, even if this look does not show it
    }
}

void CStage::SetLook(const SLookSettings& settings)
{
    std::unique_ptr<ILook> look = MakeLook(settings, m_assets, m_maps);
    m_client.SetLook(settings.markers.empty() ? std::move(look)
                                              : MakeMarkedLook(std::move(look), settings.markers));
}

} // namespace earth
