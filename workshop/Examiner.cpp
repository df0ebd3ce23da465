#include "Examiner.h"

#include "Compiler.h"
#include "Judge.h"

#include <SDL_filesystem.h>
#include <algorithm>
#include <chrono>
#include <memory>
#include <portcheck/system/Paths.h>
#include <random>
#include <stdexcept>

namespace tutor
{
namespace fs = std::filesystem;
using portcheck::ToText;

namespace
{
fs::path FindOwnProgram()
{
    const std::unique_ptr<char, void (*)(void*)> folder(SDL_GetBasePath(), SDL_free);
    fs::path program = GetProgram(portcheck::ToPath(folder ? folder.get() : ""), "lesson_17_workshop");
    if (!fs::exists(program))
    {
        throw std::runtime_error("this program must keep its name: there is no '" + ToText(program) + "'");
    }
    return program;
}
} // namespace

CScratchFolder::CScratchFolder()
{
    std::random_device device;
    do
    {
        m_path = fs::absolute(fs::temp_directory_path()) / ("lesson_17_workshop-" + std::to_string(device()));
    } while (!fs::create_directory(m_path));
    fs::permissions(m_path, fs::perms::owner_all);
}

CScratchFolder::~CScratchFolder()
{
    std::error_code ignored;
    fs::remove_all(m_path, ignored);
}

CExaminer::CExaminer()
    : m_reference(std::async(std::launch::async, [this] { return DrawReference(); }))
{
}

CExaminer::SReference CExaminer::DrawReference() const
{
    // SDL's offscreen driver needs no display. Where it has no OpenGL, as on Windows and macOS, a hidden
    // window serves.
    const std::vector<std::string> choices[] = {{"SDL_VIDEODRIVER=offscreen"},
                                                {"SDL_MAC_BACKGROUND_APP=1"},
                                                {"SDL_VIDEODRIVER=offscreen", "LIBGL_ALWAYS_SOFTWARE=1"}};
    std::string firstFailure;
    for (const std::vector<std::string>& settings : choices)
    {
        for (const char* program : {"--draw-starter", "--draw-last-solution"})
        {
            const CScratchFolder folder;
            const auto start = std::chrono::steady_clock::now();
            STrial trial = RunTrial({.words = {ToText(FindOwnProgram()), program},
                                     .settings = settings,
                                     .folder = ToText(folder.GetPath()),
                                     .secondsLimit = 60},
                                    m_views);
            if (trial.outcome.HasSucceeded() && trial.pictures.size() == m_views.size() &&
                std::ranges::none_of(trial.pictures, portcheck::frames::IsOfOneColour))
            {
                const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
                return {std::move(trial.pictures), settings, time.count()};
            }
            if (firstFailure.empty() || &settings == &choices[1])
            {
                firstFailure = "The starter " + trial.outcome.description + ". " + Trim(trial.outcome.output);
            }
        }
    }
    throw std::runtime_error("OpenGL does not work here, so nothing can be judged.\n" + firstFailure +
                             "\nInstall the graphics driver; with no display, SDL must be 2.26 or later.\n" +
                             GetHowToInstall());
}

SVerdict CExaminer::Examine(const std::string& source) const
{
    const CScratchFolder folder;
    if (const std::optional<std::string> errors = Compile(folder.GetPath(), source, Probe::With))
    {
        return JudgeCompilerErrors(source, *errors);
    }
    const SReference& reference = m_reference.get();
    // A slow or busy machine must not make a right program look hung.
    const STrial trial = RunTrial({.words = {ToText(GetProgram(folder.GetPath()))},
                                   .settings = reference.settings,
                                   .folder = ToText(folder.GetPath()),
                                   .secondsLimit = 8 + 5 * reference.seconds},
                                  m_views);
    return Judge(source, trial, reference.pictures);
}

} // namespace tutor
