#include "Options.h"
#include "Reporter.h"
#include "convert/ConvertFiles.h"
#include "run/Run.h"
#include "source/Files.h"
#include "source/Scan.h"
#include "system/Console.h"

using namespace portcheck;

namespace
{
// A report replaces the file of its name. That must not be an input, nor be for the sake of a mistyped path.
void RequireSafeOutput(const SRequest& request, const std::string& output)
{
    for (const std::string& folder : {request.saveFolder, request.compareFolder})
    {
        if (!folder.empty() && !output.empty() && output != "-" && IsInside(Resolve(output), Resolve(folder)))
        {
            throw CUsageError("the report '" + output + "' must not lie among the saved frames");
        }
    }
    std::error_code error;
    if (output == "-" || !std::filesystem::is_regular_file(ToPath(output), error))
    {
        return;
    }
    const auto isOutput = [&](const std::string& path) {
        return std::filesystem::equivalent(ToPath(path), ToPath(output), error);
    };
    bool isInput = !request.command.empty() && isOutput(request.command[0]);
    for (const std::string& path : request.sourcePaths)
    {
        if (!std::filesystem::exists(ToPath(path), error))
        {
            throw std::runtime_error("cannot find '" + path + "'; the report is left as it was");
        }
        isInput |= isOutput(path) || source::GetLanguage(output) != source::Language::None;
    }
    if (isInput)
    {
        throw CUsageError("the report would replace '" + output + "', which is a source or the program");
    }
}

ExitStatus CheckAndReport(const SRequest& request)
{
    RequireSafeOutput(request, request.jsonPath);
    RequireSafeOutput(request, request.sarifPath);
    const CReporter reporter(request);
    if (request.sourcePaths.empty())
    {
        return reporter.Deliver(CheckProgram(request, reporter.IsDataOnStdout()));
    }
    // The scan comes first, so that a wrong path does not cost the user a whole run.
    source::SScan scan = source::Scan(request);
    std::optional<SReport> run;
    if (!request.command.empty() && scan.fileCount != 0)
    {
        run = CheckProgram(request, reporter.IsDataOnStdout());
    }
    return reporter.Deliver(source::MakeReport(std::move(scan), std::move(run)));
}
} // namespace

int main(int argc, char* argv[])
{
    PrepareOutput();
    try
    {
        const SRequest request = ParseOptions({argv + 1, argv + argc});
        if (request.wantsHelp || request.wantsVersion)
        {
            Print(request.wantsHelp ? GetHelp() : "portcheck " PORTCHECK_VERSION "\n");
            return Clean;
        }
        return request.convertPaths.empty() ? CheckAndReport(request) : convert::ConvertFiles(request);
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
