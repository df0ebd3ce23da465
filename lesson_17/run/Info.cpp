#include "Session.h"
#include "Tasks.h"

#include <lesson_17/places/TimeText.h>
#include <lesson_17/real/MoonOrbit.h>
#include <libchapter3/debug/GlErrors.h>
#include <nlohmann/json.hpp>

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
    const nlohmann::ordered_json json = {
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
    return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

} // namespace earth
