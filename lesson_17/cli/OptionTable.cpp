#include "OptionTable.h"

#include "ProfileNames.h"
#include "Values.h"

#include <boost/algorithm/string/predicate.hpp>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>
#include <libchapter3/base/Pipes.h>
#include <libchapter3/image/ImageFile.h>
#include <sstream>

namespace earth
{
namespace
{
using Text = const std::string&;
constexpr int MAX_FRAMES = 100'000'000;

template <class Value>
Value Choose(std::string_view text, const std::vector<std::pair<std::string_view, Value>>& choices)
{
    std::string names;
    for (const auto& [name, value] : choices)
    {
        if (CTextCursor cursor(text); cursor.Take({name}) && cursor.IsAtEnd())
        {
            return value;
        }
        names.append(names.empty() ? "" : ", ").append(name);
    }
    throw CValueError("it must be one of " + names);
}

// The names are in the order of the enumeration.
template <class Enum>
Enum ChooseByName(std::string_view text, std::span<const char* const> names)
{
    std::vector<std::pair<std::string_view, Enum>> choices;
    for (const char* name : names)
    {
        choices.emplace_back(name, Enum(choices.size()));
    }
    return Choose(text, choices);
}

std::filesystem::path ParsePath(Text text)
{
    if (text.empty())
    {
        throw CValueError("the name is empty");
    }
    return PathFromUtf8(text);
}

SMapFile ParseMap(const SOptions& options, Text text)
{
    SMapFile map(ParsePath(text), options.view.maps.westDegrees);
    map.isPipe = IsPipe(map.path);
    if (options.view.maps.ReadsPipe(map.path))
    {
        throw CValueError("only one map can come from a pipe");
    }
    return map;
}

void SetTask(SOptions& options, Task task)
{
    if (options.task != Task::Window)
    {
        throw CValueError("only one of --screenshot, --benchmark and --info can be given");
    }
    options.task = task;
}

void SetDebugContext(SOptions& options, Text text)
{
    options.view.mode = ContextMode::Debug;
    options.view.debug.showAll = !text.empty() && Choose<bool>(text, {{"all", true}});
}

void SetDebugApi(SOptions& options, Text text)
{
    options.view.mode = ContextMode::Debug;
    options.view.debug.api = ChooseByName<DebugApi>(text, DEBUG_API_NAMES);
}

void SetProfile(SOptions& options, Text text)
{
    std::vector<std::pair<std::string_view, ContextProfile>> choices;
    choices.reserve(PROFILE_NAMES.size());
    for (const auto& [name, profile] : PROFILE_NAMES)
    {
        choices.emplace_back(name, profile);
    }
    options.view.chosenProfile = Choose(text, choices);
}

void SetStep(SOptions& options, Text text)
{
    options.opensLesson = true;
    try
    {
        CTextCursor word(text);
        options.view.looks.SetStep(word.Take({"fixed"}) && word.IsAtEnd() ? FIXED_STEP
                                                                          : ParseInteger(text, 0, LAST_STEP));
    }
    catch (const CValueError&)
    {
        throw CValueError("it must be fixed, or a whole number from 0 to " + std::to_string(LAST_STEP));
    }
}

void SetLayers(SOptions& options, Text text)
{
    SLookSettings& looks = options.view.looks;
    looks.layers = ParseInteger(text, 1, FIXED_LAYERS);
    if (looks.look == Look::Classic && looks.step != FIXED_STEP)
    {
        throw CValueError("only --step fixed draws in layers");
    }
    looks.SetStep(FIXED_STEP);
}

void SetSlices(SOptions& options, Text text)
{
    options.view.looks.slices = ParseInteger(text, MIN_SLICES, MAX_SLICES);
    options.view.looks.look = Look::Classic;
}

void SetLook(SOptions& options, Text text)
{
    const bool hasStep = options.view.looks.look == Look::Classic;
    options.view.looks.look = Choose<Look>(text, {{"classic", Look::Classic}, {"real", Look::Real}});
    if (hasStep && options.view.looks.look == Look::Real)
    {
        throw CValueError("--step, --layers and --slices draw the classic look");
    }
}

void SetSamples(SOptions& options, Text text)
{
    // One sample is no multisampling, but some drivers would round it up.
    const int samples = ParseInteger(text, 0, 64);
    options.view.samples = samples > 1 ? samples : 0;
}

void HideLayers(SOptions& options, Text text)
{
    std::istringstream list(text + ",");
    for (std::string name; std::getline(list, name, ',');)
    {
        *Choose<bool*>(name, {{"clouds", &options.view.maps.hasClouds},
                              {"atmosphere", &options.view.looks.real.hasAtmosphere},
                              {"stars", &options.view.looks.real.hasStars},
                              {"moon", &options.view.looks.real.hasMoon},
                              {"relief", &options.view.looks.real.hasRelief}}) = false;
    }
}

void SetScreenshot(SOptions& options, Text text)
{
    SetTask(options, Task::Screenshot);
    options.screenshot = text;
    if (IsPipe(ParsePath(text)))
    {
        return;
    }
    if (!CanSaveImageAs(ParsePath(text)))
    {
        throw CValueError("the name must end in .png, .jpg or .jpeg, or be - for the standard output");
    }
    if (options.view.looks.IsTransparent() && !boost::iends_with(text, ".png"))
    {
        throw CValueError("a JPEG cannot be transparent; write a PNG, or give a colour as --background");
    }
    options.framePattern = options.frames ? FindFramePattern(text) : std::nullopt;
    if (options.frames > 1 && !options.framePattern)
    {
        throw CValueError("with --frames the name needs a place for the number, as in day-%04d.png");
    }
}

void SetBenchmark(SOptions& options, Text text)
{
    SetTask(options, Task::Benchmark);
    if (options.frames)
    {
        throw CValueError("it has its own count, so --frames cannot be given too");
    }
    options.frames = ParseInteger(text, 1, MAX_FRAMES);
}

// clang-format off
constexpr SOptionRow OPTION_TABLE[] = {
    {"step", "N", "Draw with a stage of the port, fixed or 0 to 6, in the classic look", "3", SetStep},
    {"layers", "N", "Draw only the first N of step fixed's five passes", "2", SetLayers},
    {"slices", "N", "The classic look's sphere has N slices (as many as look round)", "12", SetSlices},
    {"profile", "NAME", "Context: compat, 3.1, 3.2, 3.3, 4.0 or es3 (3.2; compat before step 5)", "3.2", SetProfile},
    {"debug-context", "[=all]", "Trace OpenGL's errors and warnings, or every message", "all", SetDebugContext},
    {"debug-api", "NAME", "What reports them: auto, khr, arb or geterror (auto)", "khr", SetDebugApi},
    {"size", "WxH", "Picture size (800x600)", "1920x1080",
     [](SOptions& options, Text text) { options.size = ParseSize(text); }},
    {"msaa", "N", "Samples for each pixel (0: the shader smooths the edge)", "4", SetSamples},
    {"fullscreen", nullptr, "Fill the screen; with --screenshot, take its size", "",
     [](SOptions& options, Text) { options.isFullscreen = true; }},
    {"no-panel", nullptr, "Start with the panel hidden; Tab shows it", "",
     [](SOptions& options, Text) { options.view.isPanelShown = false; }},
    {"ui-scale", "X", "The size of the panel, 0.5 to 6 (to suit the window and the desktop)", "1.5",
     [](SOptions& options, Text text) { options.view.uiScale = ParseNumber(text, MIN_UI_SCALE, MAX_UI_SCALE); }},
    {"look", "NAME", "Shading: classic or real (real)", "classic", SetLook},
    {"hide", "LIST", "Leave out any of clouds,atmosphere,stars,moon,relief", "clouds,stars", HideLayers},
    {"wireframe", nullptr, "Show the tessellation", "",
     [](SOptions& options, Text) { options.view.looks.isWireframe = true; }},
    {"background", "COLOUR", "In place of the sky: transparent, or #RRGGBB", "transparent",
     [](SOptions& options, Text text) { options.view.looks.background = ParseBackground(text); }},
    {"marker", "PLACE[=LABEL]", "A dot with a label; may repeat", "48.85,2.35=Paris",
     [](SOptions& options, Text text) { AddMarkers(options.view.looks.markers, {{ParseMarker(text)}}); }, true},
    {"markers", "FILE", "Dots from CSV, GeoJSON, KML, GPX, GeoNames or xplanet; may repeat", "cities.csv",
     [](SOptions& options, Text text) { AddMarkers(options.view.looks.markers, ReadMarkerFile(ParsePath(text))); }, true},
    {"offset", "X,Y", "Earth's centre from the picture's, in widths right and heights up (0,0)", "0.25,-0.1",
     [](SOptions& options, Text text) { options.start.lens.offset = ParseOffset(text); }},
    {"look-at", "PLACE", "Stay above this place: LAT,LON, a city or a country", "48.85,2.35",
     [](SOptions& options, Text text) { options.start.lookAt = ParsePlace(text); }},
    {"distance", "R", "From the centre, 1.05 to 300 Earth radii (4)", "2.5",
     [](SOptions& options, Text text) { options.start.lens.distance = ParseNumber(text, MIN_DISTANCE, MAX_DISTANCE); }},
    {"fov", "DEG", "Angle across the picture's shorter side (35)", "60",
     [](SOptions& options, Text text) { options.start.lens.fovDegrees = ParseNumber(text, 0.05, 170); }},
    {"tilt", "DEG", "Look this far from straight down toward the north (0)", "50",
     [](SOptions& options, Text text) { options.start.lens.tiltDegrees = ParseNumber(text, 0, MAX_TILT_DEGREES); }},
    {"time", "TIME", "Start time, in UTC unless it has an offset (now)", "2026-06-21T12:00Z",
     [](SOptions& options, Text text) { options.start.time = ParseTime(text); }},
    {"speed", "X", "Simulated seconds in a second (2880: a day in 30 s)", "60",
     [](SOptions& options, Text text) { options.start.speed = ParseNumber(text, -MAX_SPEED, MAX_SPEED); }},
    {"sun", "PLACE", "The point under the sun at the start, in place of the true one", "23.4,-60",
     [](SOptions& options, Text text) { options.start.sun = ParsePlace(text); }},
    {"map-west", "LON", "Longitude of the left edge of your maps, unless they are GeoTIFF (-180)", "0",
     [](SOptions& options, Text text) { options.view.maps.westDegrees = ParseLongitude(text); }},
    {"day-map", "FILE", "Your own map of the day side; any one map may be - for stdin", "day.jpg",
     [](SOptions& options, Text text) { options.view.maps.day = ParseMap(options, text); }},
    {"night-map", "FILE", "Your own map of the night side", "night.jpg",
     [](SOptions& options, Text text) { options.view.maps.night = ParseMap(options, text); }},
    {"surface-map", "FILE", "Your own map with cloud cover in red and water in green", "surface.png",
     [](SOptions& options, Text text) { options.view.maps.surface = ParseMap(options, text); }},
    {"cloud-map", "FILE", "Cloud cover alone: grey, or white with alpha", "clouds.png",
     [](SOptions& options, Text text) { options.view.maps.cloud = ParseMap(options, text); }},
    {"water-map", "FILE", "Water alone: white on black", "water.png",
     [](SOptions& options, Text text) { options.view.maps.water = ParseMap(options, text); }},
    {"height-map", "FILE", "Your own relief: metres, or black to white for 0 to 8849", "heights.tif",
     [](SOptions& options, Text text) { options.view.maps.height = ParseMap(options, text); }},
    {"shaders", "DIR", "Read the shaders from this folder, and again when they are saved", "shaders",
     [](SOptions& options, Text text) { options.view.looks.shaderFolder = ParsePath(text); }},
    {"frames", "N", "Exit after N frames; with --screenshot day-%04d.png, a time-lapse", "240",
     [](SOptions& options, Text text) { options.frames = ParseInteger(text, 1, MAX_FRAMES); }},
    {"interval", "SECONDS", "Simulated time between frames (in a time-lapse, speed / 30)", "360",
     [](SOptions& options, Text text) { options.view.intervalSeconds = ParseNumber(text, -1e9, 1e9); }},
    {"screenshot", "FILE", "Write a PNG or JPEG (- for PNG on stdout) and exit; needs no display", "earth.png", SetScreenshot},
    {"benchmark", "N", "Time N uncapped frames in the window, and print JSON", "500", SetBenchmark},
    {"info", nullptr, "Print the context, the time, the sun and the Moon as JSON", "",
     [](SOptions& options, Text) { SetTask(options, Task::Info); }},
    {"list-steps", nullptr, "Print the stages of the port", "",
     [](SOptions& options, Text) { options.task = Task::ListSteps; }},
    {"list-calls", nullptr, "Print the OpenGL calls of --step, as recorded on a real driver", "",
     [](SOptions& options, Text) { options.task = Task::ListCalls; }},
    {"version", nullptr, "Print the version", "",
     [](SOptions& options, Text) { options.task = Task::Version; }},
    {"help", nullptr, "Print this text", "",
     [](SOptions& options, Text) { options.task = Task::Help; }},
};
// clang-format on
} // namespace

std::span<const SOptionRow> GetOptionTable()
{
    return OPTION_TABLE;
}

} // namespace earth
