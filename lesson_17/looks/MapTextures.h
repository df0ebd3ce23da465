#pragma once
#include "MapLoader.h"
#include "MapTransfer.h"

#include <lesson_17/real/RealMaps.h>

namespace earth
{

// Keeps the maps of one context as fine as the view needs. The looks see only the textures.
class CMapTextures
{
public:
    // The textures start empty. The loader must outlive them.
    explicit CMapTextures(CMapLoader& loader);

    const SRealMaps& Get() const { return m_maps; }

    // Waits for the maps that have no texture yet, however fine they come.
    void Fill(const SMapNeeds& needs);
    // Waits until every map meets the needs.
    void Require(const SMapNeeds& needs);
    // Does one frame's share of the same, and fades the new detail in. Returns whether to draw and come back.
    bool Refine(const SMapNeeds& needs, double elapsedSeconds);
    // Before a draw, where the user is likely to zoom. It changes no pixel.
    void PrepareToFade();

    void Replace(Map map, SMapImage image);
    // Gives the maps back to the loader, for the next context.
    void GiveBack();

private:
    struct SHeld
    {
        std::string name; // empty while there is no map
        PixelFormat format = PixelFormat::Rgba;
        glm::ivec2 wholeSize{0};
        float hiddenLevels = 0; // that are still to fade in
        bool isClamped = false;
    };

    CTexture2D& GetTexture(Map map);
    SHeld& GetHeld(Map map) { return m_held.at(size_t(map)); }
    SMapImage Take(Map map);
    void Show(Map map);
    bool BringFinerMap(const SMapNeeds& needs);
    void FinishUpload();
    bool Fade(double elapsedSeconds);

    CMapLoader& m_loader;
    SRealMaps m_maps;
    std::array<SHeld, ALL_MAPS.size()> m_held;
    std::optional<CSlowUpload> m_upload;
    Map m_uploadedMap = Map::Day;
};

} // namespace earth
