#include "Trial.h"

#include "Folder.h"
#include "Kit.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <portcheck/system/Paths.h>
#include <random>
#include <sstream>
#include <stdexcept>

namespace tutor
{
namespace fs = std::filesystem;

namespace
{
// As ReadView in probe/Stage.h takes them.
std::string FormatViews(const std::vector<STrialView>& views)
{
    std::string text;
    for (const STrialView& view : views)
    {
        const double longitude = view.sunLongitudeDegrees * std::numbers::pi / 180;
        const double latitude = view.sunLatitudeDegrees * std::numbers::pi / 180;
        for (const double number :
             {double(view.width), double(view.height), view.distance, view.pitchDegrees, view.yawDegrees,
              view.earthDegrees, view.moonDegrees, std::cos(latitude) * std::sin(longitude),
              std::sin(latitude), std::cos(latitude) * std::cos(longitude)})
        {
            text += std::to_string(std::lround(number * 1000)) + ' ';
        }
        text += '\n';
    }
    return text;
}

std::vector<SNote> ReadNotes(const fs::path& journal)
{
    std::vector<SNote> notes;
    std::istringstream in(fs::is_regular_file(journal) ? ReadFileText(journal) : "");
    for (SNote note; (in >> note.id >> note.line).ignore() && std::getline(in, note.text, '\0');)
    {
        notes.push_back(note);
    }
    return notes;
}
} // namespace

std::vector<STrialView> ChooseViews()
{
    std::random_device device;
    const auto choose = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(device);
    };
    const double yaw = choose(0, 360);
    return {{480, 360, 5.5, 8, 0, -20, 165, 50, 10},     // the Moon before Earth
            {480, 360, 4.5, 10, 60, 35, -18, -105, -15}, // and half behind it
            {320, 480, 4, -12, 140, 150, 34, -75, 25},   // a tall window, with the Moon close by
            {480, 360, choose(4.5, 7), choose(-40, 40), yaw, choose(0, 360), choose(0, 360),
             choose(-80, 80) - yaw, choose(-30, 30)}};
}

const SNote* STrial::Find(std::string_view id) const
{
    const auto note =
        std::find_if(notes.begin(), notes.end(), [&](const SNote& each) { return each.id == id; });
    return note != notes.end() ? &*note : nullptr;
}

STrial RunTrial(portcheck::SCommand command, const std::vector<STrialView>& views)
{
    const fs::path folder = portcheck::ToPath(command.folder);
    for (const SKitFile& map : GetMaps())
    {
        WriteScratchFile(folder / map.name, map.content);
    }
    WriteScratchFile(folder / "views", FormatViews(views));
    command.outputLimit = 1 << 20;
    const std::optional<portcheck::SOutcome> outcome = portcheck::RunToEnd(command);
    if (!outcome)
    {
        throw std::runtime_error("cannot start '" + command.words[0] +
                                 "'; if programs may not run from there, set TMPDIR to another folder");
    }
    STrial trial{*outcome, ReadNotes(folder / "journal")};
    for (const STrialView& view : views)
    {
        const fs::path file = folder / ("view-" + std::to_string(trial.pictures.size() + 1));
        if (std::error_code error; fs::file_size(file, error) != size_t(view.width) * view.height * 4)
        {
            break;
        }
        const std::string pixels = ReadFileText(file);
        trial.pictures.push_back(portcheck::frames::FromOpenGL(
            reinterpret_cast<const std::uint8_t*>(pixels.data()), view.width, view.height));
    }
    return trial;
}

} // namespace tutor
