#include "Looks.h"

#include "Background.h"
#include "Wireframe.h"

#include <lesson_17/real/RealLook.h>

namespace earth
{
namespace
{
// OpenGL 2.1, the legacy context of macOS, is enough for the steps until they outgrow it.
void RequireContextFor(const SLookSettings& settings)
{
    const SDriverInfo& driver = GetDriverInfo();
    if (!settings.IsLegacy() && driver.version < 30)
    {
        throw std::runtime_error("this look needs OpenGL 3.0, and the context is " + driver.versionText +
                                 "; run it with --profile 3.2");
    }
    if (const SStep& step = settings.GetStepInForce(); step.hasVao && !driver.HasVertexArrays())
    {
        throw std::runtime_error("step " + step.name + " needs vertex array objects, which OpenGL " +
                                 driver.versionText +
                                 " lacks; run --step 5, which binds one on a core context");
    }
}

std::unique_ptr<ILook> MakeShadedLook(const SLookSettings& settings, SAssets& assets, const SRealMaps& maps,
                                      SStepShaders& shaders)
{
    if (settings.look == Look::Real)
    {
        return std::make_unique<CRealLook>(assets.shaders, maps, settings.real, !settings.background,
                                           assets.scattering);
    }
    return MakeStepLook({settings.step, settings.smoothsEdge, settings.slices, settings.layers},
                        assets.shaders, maps, shaders);
}
} // namespace

std::unique_ptr<ILook> MakeLook(const SLookSettings& settings, SAssets& assets, const SRealMaps& maps,
                                SStepShaders& shaders)
{
    RequireContextFor(settings);
    std::unique_ptr<ILook> look = MakeShadedLook(settings, assets, maps, shaders);
    if (settings.isWireframe)
    {
        look = std::make_unique<CWireframe>(std::move(look), assets.shaders);
    }
    if (settings.background)
    {
        look = std::make_unique<CBackground>(std::move(look), assets.shaders, *settings.background);
    }
    return look;
}

} // namespace earth
