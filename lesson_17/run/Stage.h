#pragma once
#include <lesson_17/WindowClient.h>
#include <lesson_17/looks/Looks.h>

namespace earth
{

// All that a task keeps in one context: the maps, and a client with the look that draws them.
class CStage
{
public:
    // Takes the maps out of the assets. The scene and the assets must outlive the stage.
    CStage(CScene& scene, const SLookSettings& settings, SAssets& assets);

    CWindowClient& GetClient() { return m_client; }
    SEarthMaps& GetMaps() { return m_maps; }

    // Those that the step in force draws with. Each new look has a new object.
    std::shared_ptr<const SStepShaders> GetShaders() const { return m_shaders; }

    // Builds the look anew from the shader files. If that throws, the old one stays.
    void SetLook(const SLookSettings& settings);

private:
    SAssets& m_assets;
    SEarthMaps m_maps;
    CWindowClient m_client;
    std::shared_ptr<const SStepShaders> m_shaders;
};

} // namespace earth
