#include "Stage.h"

#include <lesson_17/ui/MarkedLook.h>

namespace earth
{

CStage::CStage(CScene& scene, const SLookSettings& settings, SAssets& assets)
    : m_scene(scene)
    , m_assets(assets)
    , m_client(scene, settings.GetStepInForce().hasVao && GetDriverInfo().HasVertexArrays())
{
    SetLook(settings);
    assets.shaders.WarnIfUnused();
}

void CStage::PrepareFor(glm::ivec2 size)
{
    Expect(size);
    m_maps.Require(GetNeeds());
}

void CStage::SetLook(const SLookSettings& settings)
{
    const auto shaders = std::make_shared<SStepShaders>();
    // Shaders first: the maps may still be decoding.
    std::unique_ptr<ILook> look = MakeLook(settings, m_assets, m_maps.Get(), *shaders);
    m_maps.Fill({m_assets.rows, settings.ShowsRelief()});
    m_showsRelief = settings.ShowsRelief();
    m_needsWholeMaps = m_assets.shaders.CountsTexels();
    if (m_needsWholeMaps)
    {
        m_maps.Require(GetNeeds());
    }
    m_client.SetLook(settings.markers.empty() ? std::move(look)
                                              : MakeMarkedLook(std::move(look), settings.markers));
    m_shaders = shaders;
}

} // namespace earth
