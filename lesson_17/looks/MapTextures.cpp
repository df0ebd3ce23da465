#include "MapTextures.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace earth
{
namespace
{
constexpr double FADE_SECONDS = 0.4; // for each level
constexpr double AT_ONCE = 1e9;

// GL_TEXTURE_MIN_LOD keeps every look-up from the levels below it, and may lie between two.
void HideLevels(const CTexture2D& texture, float levels)
{
    texture.Bind(0);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, std::max(levels, 1e-6F)); // see PrepareToFade
}
} // namespace

CMapTextures::CMapTextures(CMapLoader& loader)
    : m_loader(loader)
{
    loader.SetSideLimit(GetDriverInfo().maxTextureSize);
}

void CMapTextures::Fill(const SMapNeeds& needs)
{
    for (const Map map : ALL_MAPS)
    {
        if (GetHeld(map).name.empty() && (needs.GetRows(map) > 0 || m_loader.IsOnItsWay(map)))
        {
            m_loader.Start(map, needs.GetRows(map));
            Show(map);
        }
    }
}

void CMapTextures::Require(const SMapNeeds& needs)
{
    FinishUpload();
    for (const Map map : ALL_MAPS)
    {
        if (m_loader.Lacks(map, needs.GetRows(map)))
        {
            m_loader.Start(map, needs.GetRows(map));
        }
    }
    for (const Map map : ALL_MAPS)
    {
        // One that was already on its way may be too coarse.
        while (m_loader.Lacks(map, needs.GetRows(map)))
        {
            m_loader.Start(map, needs.GetRows(map));
            Show(map);
        }
    }
}

bool CMapTextures::Refine(const SMapNeeds& needs, double elapsedSeconds)
{
    const bool isFading = Fade(elapsedSeconds);
    return BringFinerMap(needs) || isFading;
}

// llvmpipe compiles each shader anew when the clamp of a texture leaves 0, which would stop the window.
void CMapTextures::PrepareToFade()
{
    for (const Map map : ALL_MAPS)
    {
        if (SHeld& held = GetHeld(map); !held.name.empty() && !std::exchange(held.isClamped, true))
        {
            HideLevels(GetTexture(map), held.hiddenLevels);
        }
    }
}

void CMapTextures::Replace(Map map, SMapImage image)
{
    FinishUpload();
    m_loader.Put(map, std::move(image));
    Show(map);
}

void CMapTextures::GiveBack()
{
    FinishUpload();
    for (const Map map : ALL_MAPS)
    {
        if (const SHeld& held = GetHeld(map); !held.name.empty())
        {
            m_loader.Put(map,
                         {held.name, MakeMipmaps(ReadBackMap(GetTexture(map), held.format)), held.wholeSize});
        }
    }
}

CTexture2D& CMapTextures::GetTexture(Map map)
{
    if (map == Map::Relief)
    {
        return m_maps.relief ? *m_maps.relief : m_maps.relief.emplace();
    }
    return map == Map::Day ? m_maps.day : map == Map::Night ? m_maps.night : m_maps.surface;
}

SMapImage CMapTextures::Take(Map map)
{
    SMapImage image = m_loader.Take(map);
    GetHeld(map) = {image.name, image.levels.front().GetFormat(), image.wholeSize, GetHeld(map).hiddenLevels};
    m_maps.wholeDayRows = GetHeld(Map::Day).wholeSize.y;
    m_maps.wholeReliefRows = GetHeld(Map::Relief).wholeSize.y;
    return image;
}

void CMapTextures::Show(Map map)
{
    SMapImage image = Take(map);
    CTexture2D& texture = GetTexture(map);
    texture = UploadMap(std::move(image), texture.GetSize().x == 0 ? std::move(texture) : CTexture2D());
}

// One map at a time, which leaves the other cores to the drawing.
bool CMapTextures::BringFinerMap(const SMapNeeds& needs)
{
    if (m_upload)
    {
        if (std::optional<CTexture2D> finer = m_upload->Continue())
        {
            CTexture2D& texture = GetTexture(m_uploadedMap);
            float& hidden = GetHeld(m_uploadedMap).hiddenLevels;
            hidden += std::log2(float(finer->GetSize().y) / float(texture.GetSize().y));
            texture = std::move(*finer);
            HideLevels(texture, hidden);
            m_upload.reset();
        }
        return true;
    }
    for (const Map map : ALL_MAPS)
    {
        if (m_loader.IsOnItsWay(map) || m_loader.Lacks(map, needs.GetRows(map)))
        {
            m_loader.Start(map, needs.GetRows(map));
            if (!m_loader.WouldWait(map))
            {
                m_upload.emplace(Take(map));
                m_uploadedMap = map;
            }
            return m_upload.has_value();
        }
    }
    return false;
}

void CMapTextures::FinishUpload()
{
    while (m_upload)
    {
        BringFinerMap({});
    }
    Fade(AT_ONCE);
}

bool CMapTextures::Fade(double elapsedSeconds)
{
    bool hasChanged = false;
    for (const Map map : ALL_MAPS)
    {
        if (float& hidden = GetHeld(map).hiddenLevels; hidden > 0)
        {
            hidden = float(std::max(hidden - elapsedSeconds / FADE_SECONDS, 0.0));
            HideLevels(GetTexture(map), hidden);
            hasChanged = true;
        }
    }
    return hasChanged;
}

} // namespace earth
