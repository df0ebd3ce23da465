#include "Run.h"

#include "FrameReceiver.h"
#include "JournalReader.h"
#include "Program.h"
#include "portcheck/fixed/WriteShaders.h"

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <unistd.h>

namespace portcheck
{
namespace
{
// Beside portcheck in the build tree, and in the library folder once installed.
std::string FindLibrary(const char* name)
{
    const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    const auto installed = (folder / PORTCHECK_INSTALLED_LIBRARY_DIR / name).lexically_normal();
    for (const std::filesystem::path& path : {folder / name, installed})
    {
        if (access(path.c_str(), R_OK) == 0)
        {
            return path;
        }
    }
    throw std::runtime_error("cannot find " + installed.string() + "; the installation is incomplete");
}

std::string ExplainFailure(const SJournal& journal, const SEnding& ending)
{
    if (!journal.wasLoaded)
    {
        return "nothing was checked: the program " + ending.description +
               " without loading portcheck's library. Is it static, setuid or built for another processor?";
    }
    if (!ending.leftRunning.empty())
    {
        return "the check is incomplete: " + ending.leftRunning +
               " has outlived the program, and is no longer watched. Make its launcher wait for it";
    }
    if (!journal.sawOpenGL)
    {
        return "the program " + ending.description + ", and no use of OpenGL was seen";
    }
    if (journal.overflowed)
    {
        return "the check is incomplete: the program used more shaders or sites than there is room for";
    }
    if (journal.loadedProgramBinary)
    {
        return "the check is incomplete: the program loaded shaders with glProgramBinary, so their source "
               "was not seen. Empty its shader cache, or turn the cache off";
    }
    if (!journal.drew && journal.MustStop())
    {
        return "the check is incomplete: the program drew nothing before it was stopped. Give it more "
               "--frames or --seconds";
    }
    return ending.isFailure ? "the check is incomplete: the program " + ending.description : "";
}

void AddNotes(const SRequest& request, const SJournal& journal, SReport& report)
{
    const std::vector<SContextSummary>& contexts = report.run->contexts;
    if (journal.sawOpenGL && !journal.drew)
    {
        report.notes.emplace_back("The program drew nothing, so this says nothing about how it draws.");
    }
    if (report.findings.empty() && !contexts.empty() && contexts[0].profile == Profile::Compatibility)
    {
        report.notes.emplace_back(
            std::string(
                "The last step is still to do: the program runs on a compatibility context. Ask for ") +
            (IsEs(request.target) ? "OpenGL ES" : "Core Profile") +
            ", and hold it to that with --require-core.");
    }
    if (journal.framesThatWaited != 0 && report.run->pictures.Differ())
    {
        report.notes.push_back("The program waited for the clock in " +
                               CountOf(journal.framesThatWaited, "frame") +
                               ". The old and the new one see the same times only if they wait alike.");
    }
}

void Run(const SRequest& request, int output, SReport& report)
{
    const CSharedJournal shared;
    SJournal& journal = shared.Get();
    journal.targetBit = GetBit(request.target);
    journal.frameLimit = request.frameLimit;
    journal.watchesFixedState = !request.shaderFolder.empty();
    if (journal.watchesFixedState)
    {
        fixed::PrepareFolder(request.shaderFolder);
    }
    std::vector<std::string> libraries = {FindLibrary(PORTCHECK_LIBRARY_NAME)};
    std::optional<frames::CProof> proof;
    std::optional<CFrameReceiver> receiver;
    if (!request.saveFolder.empty() || !request.compareFolder.empty())
    {
        libraries.push_back(FindLibrary(PORTCHECK_CLOCK_NAME));
        receiver.emplace(journal, proof.emplace(request));
    }

    const SEnding ending = RunProgram(request, libraries, shared, output);
    const std::string problem = receiver ? receiver->Finish() : "";
    journal.drew = journal.drew || (proof && proof->HasSeenMoreThanOneColour()); // by glClear alone, say
    report.run = {journal.frames, ending.description, journal.drew};
    report.failure = ExplainFailure(journal, ending);
    fixed::SRecording recording;
    ReadJournal(journal, request, report, recording);
    if (request.requiresCore && report.run->contexts.empty() && report.failure.empty())
    {
        report.failure = "the check is incomplete: the program's context was made out of portcheck's sight";
    }
    if (proof)
    {
        // A program that never came as far as OpenGL has no frames to miss.
        const bool isVoid =
            problem.empty() && journal.frames == 0 && (!journal.sawOpenGL || !ending.leftRunning.empty());
        proof->Finish(isVoid ? report.failure : problem, ending.wasInterrupted, report);
    }
    if (journal.watchesFixedState)
    {
        fixed::WriteShaders(recording, request.shaderFolder, report);
    }
    AddNotes(request, journal, report);
}
} // namespace

SReport CheckProgram(const SRequest& request, bool sendsOutputToStderr)
{
    SReport report;
    report.target = request.target;
    report.run.emplace();
    try
    {
        Run(request, sendsOutputToStderr ? STDERR_FILENO : STDOUT_FILENO, report);
    }
    catch (const std::runtime_error& error)
    {
        report.failure = error.what();
        report.run->pictures.hasFailed = !request.saveFolder.empty() || !request.compareFolder.empty();
    }
    return report;
}

} // namespace portcheck
