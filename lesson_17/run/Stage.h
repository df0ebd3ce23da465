#pragma once
#include <lesson_17/WindowClient.h>
#include <lesson_17/looks/Looks.h>
#include <lesson_17/looks/MapTextures.h>

namespace earth
{

// All that a task keeps in one context: the maps, and a client with the look that draws them.
class CStage
{
public:
    // Takes the maps out of the assets. The scene and the assets must outlive the stage.
    CStage(CScene& scene, const SLookSettings& settings, SAssets& assets);

    CWindowClient& GetClient() { return m_client; }
    CMapTextures& GetMaps() { return m_maps; }
    SMapNeeds GetNeeds() const { return {m_needsWholeMaps ? ALL_ROWS : m_assets.rows, m_showsRelief}; }
    // Notes what the scene needs at this size.
    void Expect(glm::ivec2 size) { m_assets.rows = CountRowsNeeded(m_scene.MakeFrame(size)); }
    // The same, and waits for it.
    void PrepareFor(glm::ivec2 size);

    // Those that the step in force draws with. Each new look has a new object.
    std::shared_ptr<const SStepShaders> GetShaders() const { return m_shaders; }

    // Builds the look anew from the shader files. If that throws, the old one stays.
    void SetLook(const SLookSettings& settings);

private:
    const CScene& m_scene;
    SAssets& m_assets;
    CMapTextures m_maps{m_assets.maps};
    CWindowClient m_client;
    std::shared_ptr<const SStepShaders> m_shaders;
    bool m_showsRelief = false;
    bool m_needsWholeMaps = false;
};

} // namespace earth
