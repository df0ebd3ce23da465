#include "Options.h"
#include "Program.h"
#include "Report.h"

#include <cstdio>
#include <filesystem>
#include <memory>
#include <unistd.h>

using namespace portcheck;

namespace
{
enum ExitStatus
{
    Clean = 0,
    Failure = 1,
    WrongUsage = 2,
    Findings = 3
};

void Complain(const std::string& message)
{
    std::fprintf(stderr, "portcheck: %s\n", message.c_str());
}

[[noreturn]] void FailToWrite(const std::string& what)
{
    throw std::system_error(errno, std::generic_category(), "cannot write " + what);
}

void Write(std::FILE* file, const std::string& text, const std::string& what)
{
    if (std::fwrite(text.data(), 1, text.size(), file) != text.size() || std::fflush(file) != 0)
    {
        FailToWrite(what);
    }
}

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
        return "the check is incomplete: the program used more shaders than there is room for";
    }
    return ending.isFailure ? "the check is incomplete: the program " + ending.description : "";
}

SReport CheckProgram(const SOptions& options, int programOutput)
{
    const CSharedJournal shared(options.frameLimit);
    SReport report;
    const SEnding ending = RunProgram(options.command, FindLibrary(), shared, programOutput);
    report.ending = ending.description;
    report.frames = shared.Get().frames;
    report.failure = ExplainFailure(shared.Get(), ending);
    report.findings = CollectFindings(shared.Get());

    std::vector<SCallSite*> sites;
    sites.reserve(report.findings.size());
    for (SFinding& finding : report.findings)
    {
        sites.push_back(&finding.site);
    }
    if (!FindSourceLines(sites))
    {
        Complain("cannot run addr2line, so call sites have no file and line; install binutils");
    }
    return report;
}

ExitStatus CheckAndReport(const SOptions& options)
{
    // Opened first, so that a bad path does not cost the user a whole run. "e" keeps it from the program.
    const bool isJsonOnStdout = options.jsonPath == "-";
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> jsonFile(nullptr, std::fclose);
    if (!options.jsonPath.empty() && !isJsonOnStdout)
    {
        jsonFile.reset(std::fopen(options.jsonPath.c_str(), "we"));
        if (!jsonFile)
        {
            FailToWrite("'" + options.jsonPath + "'");
        }
    }

    SReport report;
    try
    {
        report = CheckProgram(options, isJsonOnStdout ? STDERR_FILENO : STDOUT_FILENO);
    }
    catch (const std::runtime_error& error)
    {
        report.failure = error.what();
    }

    if (jsonFile)
    {
        Write(jsonFile.get(), FormatAsJson(report), "'" + options.jsonPath + "'");
    }
    Write(stdout, isJsonOnStdout ? FormatAsJson(report) : FormatAsText(report), "the report");
    if (!report.failure.empty())
    {
        Complain(report.failure);
    }
    return !report.findings.empty() ? Findings : report.failure.empty() ? Clean : Failure;
}
} // namespace

int main(int argc, char* argv[])
{
    try
    {
        const SOptions options = ParseOptions({argv + 1, argv + argc});
        if (options.wantsHelp || options.wantsVersion)
        {
            Write(stdout, options.wantsHelp ? GetHelp() : "portcheck " PORTCHECK_VERSION "\n", "to stdout");
            return Clean;
        }
        return CheckAndReport(options);
    }
    catch (const CUsageError& error)
    {
        Complain(std::string(error.what()) + "\nTry 'portcheck --help'.");
        return WrongUsage;
    }
    catch (const std::exception& error)
    {
        Complain(error.what());
        return Failure;
    }
}
