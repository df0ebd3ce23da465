#include "run/Interrupts.h"
#include "run/Tasks.h"
#include "run/Terminal.h"
#include "steps/Recording.h"
#include "steps/StepTable.h"

#include <algorithm>
#include <iostream>
#include <libchapter3/base/Log.h>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/window/Window.h>

namespace earth
{
namespace
{
enum ExitStatus
{
    Success = 0,
    Failure = 1,
    WrongUsage = 2,
    OpenGlError = 3,
};

using Arguments = std::vector<std::string>;

// Returns what goes to stdout.
std::string RunTask(const Arguments& arguments)
{
    const auto start = std::chrono::steady_clock::now();
    const CInterruptWatch watch;
    const SOptions options = ParseCommandLine(arguments);
    switch (options.task)
    {
    case Task::Window:
        RunViewer(options);
        break;
    case Task::Screenshot:
        WriteScreenshots(options);
        break;
    case Task::Benchmark:
        return RunBenchmark(options, start);
    case Task::Info:
        return GatherInfo(options);
    case Task::ListSteps:
        return DescribeSteps();
    case Task::ListCalls:
        return DescribeCalls(options.view.looks.step);
    case Task::Version:
        return "lesson_17 " LESSON17_VERSION "\n";
    case Task::Help:
        return DescribeUsage();
    }
    return {};
}

// A script must never be left waiting for a click on an error box. This looks at the raw arguments,
// since they may be what was wrong.
bool IsDesktopLaunch(const Arguments& arguments)
{
    const auto isBatchOption = [](const std::string& argument) {
        return std::ranges::count(std::initializer_list<std::string_view>{"--screenshot", "--frames",
                                                                          "--benchmark", "--info",
                                                                          "--list-steps", "--list-calls",
                                                                          "--version", "--help"},
                                  argument.substr(0, argument.find('='))) != 0;
    };
    return IsStartedFromDesktop() && std::ranges::none_of(arguments, isBatchOption);
}

ExitStatus Run(const Arguments& arguments)
{
    const auto fail = [&](ExitStatus status, const std::string& message) {
        Log("lesson_17: " + message);
        if (IsDesktopLaunch(arguments))
        {
            ShowErrorBox("lesson_17", message);
        }
        return status;
    };
    try
    {
        const std::string result = RunTask(arguments);
        const bool isPrinted = result.empty() || std::cout << result << std::flush;
        return isPrinted ? Success : fail(Failure, "cannot write to the standard output");
    }
    catch (const CUsageError& error)
    {
        return fail(WrongUsage, error.what() + std::string("\nSee lesson_17 --help."));
    }
    catch (const CUntracedGlError& error)
    {
        return fail(OpenGlError,
                    error.what() + std::string("; run with --debug-context to see which call, and why"));
    }
    catch (const CGlError& error)
    {
        return fail(OpenGlError, error.what());
    }
    catch (const std::bad_alloc&)
    {
        return fail(Failure, "out of memory; try smaller maps or a smaller picture");
    }
    catch (const std::exception& error)
    {
        return fail(Failure, error.what());
    }
}
} // namespace
} // namespace earth

int main(int argc, char** argv)
{
    return earth::Run(earth::StartProcess(argc, argv));
}
