#include "ViewCommand.h"

#include "OptionTable.h"
#include "ProfileNames.h"
#include "Values.h"

#include <boost/algorithm/string/replace.hpp>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>

namespace earth
{
namespace
{
std::string QuoteForShell(const std::string& word, Shell shell)
{
    constexpr const char* PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,:/";
    if (!word.empty() && word.find_first_not_of(PLAIN) == std::string::npos)
    {
        return word;
    }
    if (shell == Shell::Posix)
    {
        return "'" + boost::replace_all_copy(word, "'", "'\\''") + "'";
    }
    // Backslashes count only before a quote, and cmd expands %NAME% even between quotes.
    std::string quoted = "\"";
    const auto addQuote = [&](const char* text) {
        quoted.append(quoted.size() - 1 - quoted.find_last_not_of('\\'), '\\').append(text);
    };
    for (const char letter : word)
    {
        if (letter == '"' || letter == '%')
        {
            addQuote(letter == '"' ? "\"\"" : "\"^%\"");
        }
        else
        {
            quoted += letter;
        }
    }
    addQuote("\"");
    return quoted;
}

std::string ListHidden(const SView& view)
{
    std::string list;
    for (const auto& [name, isShown] : {std::pair("clouds", view.maps.hasClouds),
                                        {"atmosphere", view.looks.real.hasAtmosphere},
                                        {"stars", view.looks.real.hasStars},
                                        {"moon", view.looks.real.hasMoon},
                                        {"relief", view.looks.real.hasRelief}})
    {
        list += isShown ? "" : (list.empty() ? "" : ",") + std::string(name);
    }
    return list;
}

// Leaves the signs of places and times as they are, so that a link can be read.
std::string QuoteForLink(const std::string& value)
{
    constexpr std::string_view PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.,:";
    constexpr std::string_view DIGITS = "0123456789ABCDEF";
    std::string quoted;
    for (const char letter : value)
    {
        const auto byte = std::uint8_t(letter);
        const bool isPlain = PLAIN.find(letter) != std::string_view::npos;
        quoted += isPlain ? std::string{letter} : std::string{'%', DIGITS[byte / 16], DIGITS[byte % 16]};
    }
    return quoted;
}

void AddFilesAndMarkers(const SView& view, OptionValues& values)
{
    const SMapSettings& maps = view.maps;
    for (const auto& [name, map] : {std::pair("day-map", maps.day),
                                    {"night-map", maps.night},
                                    {"surface-map", maps.surface},
                                    {"cloud-map", maps.cloud},
                                    {"water-map", maps.water},
                                    {"height-map", maps.height}})
    {
        if (map)
        {
            values.emplace(name, PathToUtf8(map->path));
        }
    }
    for (const auto& set : view.looks.markers)
    {
        const bool isTyped = set->file.empty();
        values.emplace(isTyped ? "marker" : "markers",
                       isTyped ? FormatMarker(set->markers.at(0)) : PathToUtf8(set->file));
    }
}
} // namespace

OptionValues ListViewOptions(const SView& view)
{
    OptionValues values;
    const auto add = [&](const char* name, bool isNeeded, const std::string& value) {
        if (isNeeded)
        {
            values.emplace(name, value);
        }
    };
    const auto addNumber = [&](const char* name, double value, double usualValue) {
        add(name, value != usualValue, FormatRounded(value));
    };
    const SSceneSettings usual;
    const CScene& scene = view.scene;
    const SOrbitCamera& camera = scene.GetCamera();
    const SLookSettings& looks = view.looks;
    const bool isClassic = looks.look == Look::Classic;
    add("step", isClassic && looks.step != CLASSIC_STEP, GetStep(looks.step).name);
    add("layers", looks.IsAtStep(FIXED_STEP) && looks.layers != FIXED_LAYERS, std::to_string(looks.layers));
    add("slices", isClassic && looks.slices > 0, std::to_string(looks.slices));
    add("profile", view.chosenProfile.has_value(), PROFILE_NAMES.at(FindProfile(view.GetProfile())).name);
    add("debug-context", view.mode == ContextMode::Debug, view.debug.showAll ? "all" : "");
    add("debug-api", view.debug.api != DebugApi::Auto, DEBUG_API_NAMES.at(size_t(view.debug.api)));
    addNumber("msaa", view.samples, 0);
    add("look", looks.IsAtStep(CLASSIC_STEP), "classic");
    add("hide", !ListHidden(view).empty(), ListHidden(view));
    add("wireframe", looks.isWireframe, "");
    add("background", looks.background.has_value(), FormatBackground(looks.background));
    add("offset", camera.offset != usual.lens.offset, FormatOffset(camera.offset));
    add("look-at", true, FormatPlace(scene.GetPlaceBelowCamera()));
    addNumber("distance", camera.distance, usual.lens.distance);
    addNumber("fov", camera.fovDegrees, usual.lens.fovDegrees);
    addNumber("tilt", camera.tiltDegrees, usual.lens.tiltDegrees);
    add("time", true, FormatTime(scene.GetTime()));
    addNumber("speed", scene.IsPaused() ? 0 : scene.GetSpeed(), usual.speed);
    add("sun", !scene.HasTrueSun(), FormatPlace(scene.GetSubsolarPoint()));
    addNumber("map-west", view.maps.westDegrees, SMapSettings().westDegrees);
    add("shaders", looks.shaderFolder.has_value(), PathToUtf8(looks.shaderFolder.value_or("")));
    add("interval", view.intervalSeconds.has_value(), FormatNumber(view.intervalSeconds.value_or(0)));
    AddFilesAndMarkers(view, values);
    return values;
}

std::string FormatViewLink(const SView& view)
{
    OptionValues values = ListViewOptions(view);
    values.erase("profile");
    std::string query;
    for (const SOptionRow& row : GetOptionTable())
    {
        for (auto [found, end] = values.equal_range(row.name); found != end && !row.TakesPath(); ++found)
        {
            query.append(query.empty() ? "?" : "&").append(row.name);
            query += found->second.empty() ? "" : "=" + QuoteForLink(found->second);
        }
    }
    return query;
}

std::string FormatViewCommand(const SView& view, glm::ivec2 size, Shell shell)
{
    OptionValues values = ListViewOptions(view);
    if (size != USUAL_SIZE)
    {
        values.emplace("size", DescribeSize(size));
    }
    std::string command = "lesson_17";
    for (const SOptionRow& row : GetOptionTable())
    {
        for (auto [found, end] = values.equal_range(row.name); found != end; ++found)
        {
            const std::string& value = found->second;
            // Standing apart, an optional value or one that looks like an option would be misread.
            const bool isJoined = !value.empty() && (row.valueName[0] == '[' || value.starts_with("--"));
            command.append(" --").append(row.name);
            command += value.empty() ? "" : (isJoined ? "=" : " ") + QuoteForShell(value, shell);
        }
    }
    return command;
}

} // namespace earth
