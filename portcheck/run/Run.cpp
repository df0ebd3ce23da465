#include "Run.h"

#include "JournalReader.h"
#include "Program.h"

#include <filesystem>
#include <unistd.h>

namespace portcheck
{
namespace
{
// Beside portcheck in the build tree, and in the library folder once installed.
std::string FindLibrary()
{
    const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    const auto installed =
        (folder / PORTCHECK_INSTALLED_LIBRARY_DIR / PORTCHECK_LIBRARY_NAME).lexically_normal();
    for (const std::filesystem::path& path : {folder / PORTCHECK_LIBRARY_NAME, installed})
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
} // namespace

SReport CheckProgram(const SRequest& request, bool sendsOutputToStderr)
{
    SReport report;
    report.target = request.target;
    report.run.emplace();
    try
    {
        const CSharedJournal shared;
        SJournal& journal = shared.Get();
        journal.targetBit = GetBit(request.target);
        journal.frameLimit = request.frameLimit;
        const SEnding ending = RunProgram(request.command, FindLibrary(), shared, request.secondsLimit,
                                          sendsOutputToStderr ? STDERR_FILENO : STDOUT_FILENO);
        report.run = {journal.frames, ending.description, journal.drew};
        report.failure = ExplainFailure(journal, ending);
        ReadJournal(journal, report);
        if (journal.sawOpenGL && !journal.drew)
        {
            report.notes.emplace_back("The program drew nothing, so this says nothing about how it draws.");
        }
    }
    catch (const std::runtime_error& error)
    {
        report.failure = error.what();
    }
    return report;
}

} // namespace portcheck
