#pragma once
#include "GlobePrograms.h"
#include "Grain.h"
#include "MoonDisc.h"
#include "RealSettings.h"
#include "ScatteringTable.h"
#include "Stars.h"
#include "SunDisc.h"

#include <future>
#include <lesson_17/ILook.h>
#include <lesson_17/assets/ShaderFolder.h>

namespace earth
{

// Earth with its air, the stars, the Moon and the sun. The mesh is only a shell around the air; the
// fragment shader follows each line of sight to the true sphere.
class CRealLook final : public ILook
{
public:
    // With no sky it draws Earth alone. It waits for the table only if the air is shown.
    CRealLook(CShaderFolder& shaders, const SRealMaps& maps, const SRealSettings& settings, bool hasSky,
              const std::shared_future<SScatteringTable>& scattering);

    void Draw(const SFrame& frame) override;
    SSphereShape GetShape(const SFrame& frame) const override;

private:
    void DrawEarth(const SFrame& frame, const SSky& sky);

    CGlobePrograms m_programs;
    bool m_hasMoon;
    SMeshDataP3NT2 m_shell;
    CTexture2D m_grain = MakeGrainTexture();
    TextureHandle m_scattering;
    std::optional<CStars> m_stars;
    std::optional<CMoonDisc> m_moon;
    std::optional<CSunDisc> m_sun;
};

} // namespace earth
