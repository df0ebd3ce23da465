#include "Session.h"
#include "Tasks.h"

#include <lesson_17/places/TimeText.h>
#include <lesson_17/real/MoonOrbit.h>
#include <libchapter3/base/detail/JsonValue.h>
#include <libchapter3/debug/GlErrors.h>

namespace earth
{

std::string GatherInfo(const SOptions& options)
{
    const std::unique_ptr<CWindow> window = OpenWindow(options);
    RequireNoGlErrors();
    const SDriverInfo& driver = GetDriverInfo();
    const CScene& scene = options.view.scene;
    const SLatLon sun = scene.GetSubsolarPoint();
    const SLatLon moon = ToLatLon(glm::transpose(scene.GetEarthToWorld()) * GetMoon(scene.GetTime()).inWorld);
    const Json json = {
        {"gl_version", driver.versionText},
        {"renderer", driver.renderer},
        {"core", driver.isCore},
        {"forward_compatible", driver.isForwardCompatible},
        {"debug", driver.isDebug},
        {"max_texture_size", driver.maxTextureSize},
        {"time", FormatTime(scene.GetTime())},
        {"subsolar", {RoundToFourPlaces(sun.latitude), RoundToFourPlaces(sun.longitude)}},
        {"sublunar", {RoundToFourPlaces(moon.latitude), RoundToFourPlaces(moon.longitude)}},
    };
    return DumpJson(json, 2) + '\n';
}

} // namespace earth
