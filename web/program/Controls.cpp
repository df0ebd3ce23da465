#include "Controls.h"

#include "WebOptions.h"

#include <lesson_17/cli/Values.h>
#include <lesson_17/cli/ViewCommand.h>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>

namespace earth
{
namespace
{
using emscripten::val;
using Text = const std::string&;

// For a view that may be const.
auto ListSwitches(auto& view)
{
    return std::array{std::pair("clouds", &view.maps.hasClouds),
                      std::pair("atmosphere", &view.looks.real.hasAtmosphere),
                      std::pair("stars", &view.looks.real.hasStars),
                      std::pair("moon", &view.looks.real.hasMoon),
                      std::pair("relief", &view.looks.real.hasRelief),
                      std::pair("wireframe", &view.looks.isWireframe)};
}

void SetLook(SView& view, Text text)
{
    if (text == "real")
    {
        view.looks.look = Look::Real;
    }
    else
    {
        view.looks.SetStep(ParseInteger(text, CLASSIC_STEP, LAST_STEP));
    }
}

void SetSpeed(SView& view, Text text)
{
    view.scene.SetSpeed(ParseNumber(text, -MAX_SPEED, MAX_SPEED));
    view.scene.SetPaused(false);
}

bool IsPlaying(const SView& view)
{
    return view.intervalSeconds ? !view.scene.IsPaused() : view.scene.IsMoving();
}

// A link to a still view has the speed 0, from which Play must lead somewhere.
void PlayOrPause(SView& view, Text /*text*/)
{
    CScene& scene = view.scene;
    scene.SetPaused(IsPlaying(view));
    if (scene.GetSpeed() == 0 && !view.intervalSeconds)
    {
        scene.SetSpeed(SSceneSettings().speed);
    }
}

void RemoveMarker(SView& view, Text text)
{
    MarkerSets& markers = view.looks.markers;
    markers.erase(markers.begin() + ParseInteger(text, 0, int(markers.size()) - 1));
}

constexpr std::pair<std::string_view, void (*)(SView&, Text)> CHANGES[] = {
    {"time", [](SView& view, Text text) { view.scene.StopAt(ParseTime(text)); }},
    {"speed", SetSpeed},
    {"play", PlayOrPause},
    {"slower", [](SView& view, Text) { view.scene.ShiftSpeed(false); }},
    {"faster", [](SView& view, Text) { view.scene.ShiftSpeed(true); }},
    {"now", [](SView& view, Text) { view.scene.GoToNow(); }},
    {"look-at", [](SView& view, Text text) { view.scene.LookAt(ParsePlace(text)); }},
    {"look", SetLook},
    {"unmark", RemoveMarker},
};

// The lens, the background and a new marker are read just as their options are.
void ApplyOption(SView& view, const SOptionRow& row, Text text)
{
    SOptions options;
    options.view = view;
    options.start.lens = view.scene.GetCamera();
    row.apply(options, text);
    view = options.view;
    view.scene.GetCamera() = options.start.lens;
}
} // namespace

val DescribeView(const SView& view)
{
    const CScene& scene = view.scene;
    const SOrbitCamera& camera = scene.GetCamera();
    val values = val::object();
    values.set("time", FormatTime(scene.GetTime()).replace(10, 1, " ").substr(0, 19));
    values.set("speed", FormatNumber(scene.GetSpeed()));
    values.set("look-at", FormatPlace(scene.GetPlaceBelowCamera()));
    values.set("distance", FormatRounded(camera.distance));
    values.set("fov", FormatRounded(camera.fovDegrees));
    values.set("tilt", FormatRounded(camera.tiltDegrees));
    values.set("offset", FormatOffset(camera.offset));
    values.set("background", FormatBackground(view.looks.background));
    values.set("look", view.looks.look == Look::Real ? "real" : GetStep(view.looks.step).name);
    for (const auto& [name, isOn] : ListSwitches(view))
    {
        values.set(name, std::string(*isOn ? "on" : ""));
    }
    val markers = val::array();
    for (const auto& set : view.looks.markers)
    {
        const SMarker& marker = set->markers.at(0);
        markers.call<void>("push", marker.label.empty() ? FormatPlace(marker.place) : marker.label);
    }
    SView onDesktop = view;
    onDesktop.chosenProfile.reset(); // a desktop may have no ES

    val description = val::object();
    description.set("values", values);
    description.set("markers", markers);
    description.set("seconds", scene.GetTime());
    description.set("isPlaying", IsPlaying(view));
    description.set("query", FormatViewLink(view));
    description.set("posixCommand", FormatViewCommand(onDesktop, USUAL_SIZE, Shell::Posix));
    description.set("windowsCommand", FormatViewCommand(onDesktop, USUAL_SIZE, Shell::WindowsCmd));
    return description;
}

void ChangeView(SView& view, const std::string& name, const std::string& text)
{
    for (const auto& [known, change] : CHANGES)
    {
        if (name == known)
        {
            return change(view, text);
        }
    }
    for (const auto& [known, isOn] : ListSwitches(view))
    {
        if (name == known)
        {
            *isOn = !text.empty();
            return;
        }
    }
    const SOptionRow* row = FindOption(name);
    if (row == nullptr)
    {
        throw CValueError("there is no control named " + name);
    }
    ApplyOption(view, *row, text);
}

} // namespace earth
