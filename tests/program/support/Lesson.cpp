#include "Lesson.h"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

Strings PinMesaTo(const std::string& profile)
{
    if (profile == "es3")
    {
        return {"MESA_GLES_VERSION_OVERRIDE=3.0"};
    }
    const std::string version = profile == "compat" ? "3.2COMPAT" : profile + "FC";
    const std::string glsl = profile == "3.1"   ? "140"
                             : profile == "3.3" ? "330"
                             : profile == "4.0" ? "400"
                                                : "150";
    return {"MESA_GL_VERSION_OVERRIDE=" + version, "MESA_GLSL_VERSION_OVERRIDE=" + glsl};
}

SProcessResult RunLesson(const Strings& arguments, const Strings& environment)
{
    SProcessResult result = RunProcess(Strings{LESSON} + arguments, NO_DISPLAY + environment);
    // The picture tests also run on softpipe, which has no multisampling. There this notice is no fault.
    const std::string notice =
        "note: 4x multisampling is not available; the shader smooths the edge instead\n";
    const char* driver = std::getenv("GALLIUM_DRIVER");
    if (driver != nullptr && driver == std::string("softpipe") && result.err.ends_with(notice))
    {
        result.err.resize(result.err.size() - notice.size());
    }
    return result;
}

SPicture Render(const Strings& arguments, const Strings& environment, const std::string& expected)
{
    const CTempFolder folder;
    // Left to the clock, the Moon would wander into a test's picture at some hours.
    const bool hasTime =
        std::ranges::any_of(arguments, [](const std::string& word) { return word.starts_with("--time"); });
    const Strings time = hasTime ? Strings{} : Strings{"--time", "2026-05-10T15:00Z"};
    const SProcessResult result =
        RunLesson(arguments + time + Strings{"--screenshot", folder / "a.png"}, environment);
    if (result.status != 0 || (expected.empty() ? !result.err.empty() : CountIn(result.err, expected) == 0))
    {
        throw std::runtime_error("status " + std::to_string(result.status) + ", stderr: " + result.err);
    }
    return SPicture::Load(folder / "a.png");
}

std::string QueryJson(const std::string& json, const std::string& filter)
{
    const CTempFolder folder;
    const SProcessResult result = RunProcess({"jq", "-rc", filter, folder.Write("a.json", json)});
    if (result.status != 0 || result.out.empty())
    {
        throw std::runtime_error("jq: " + result.err + json);
    }
    return result.out.substr(0, result.out.size() - 1);
}

std::string WritePlainMap(const CTempFolder& folder, glm::dvec3 colour)
{
    const std::string name = "plain-" + std::to_string(folder.CountFiles()) + ".png";
    return SPicture::Paint({8, 4}, [&](glm::dvec2) { return colour; }).Save(folder / name);
}

Strings UsePlainMaps(const CTempFolder& folder, glm::dvec3 day, glm::dvec3 night, glm::dvec3 surface)
{
    return {"--day-map",     WritePlainMap(folder, day),    "--night-map", WritePlainMap(folder, night),
            "--surface-map", WritePlainMap(folder, surface)};
}

void CopyShaders(const CTempFolder& folder)
{
    std::filesystem::copy(SOURCE_DIR "/shaders", folder.GetPath(), std::filesystem::copy_options::recursive);
}
