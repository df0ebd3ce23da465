#include "Commands.h"

#include "Compiler.h"
#include "Examiner.h"
#include "Folder.h"
#include "Judge.h"
#include "Reports.h"

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <portcheck/frames/Page.h>
#include <portcheck/model/Wording.h>
#include <portcheck/system/Console.h>
#include <portcheck/system/Paths.h>
#include <stdexcept>
#include <thread>
#include <utility>

namespace tutor
{
namespace fs = std::filesystem;
using portcheck::Print;
using portcheck::ToPath;
using portcheck::ToText;

namespace
{
std::string QuoteForShell(const std::string& word)
{
    const bool isPlain = word.find_first_of(" '&;()<>|*?#") == std::string::npos;
    return portcheck::MakePrintable(isPlain ? word : '"' + word + '"');
}

std::string Suggest(const SInvocation& invocation, const std::string& command)
{
    const std::string& folder = invocation.paths[0];
    return QuoteForShell(invocation.program) + ' ' + command +
           (folder == "." ? "" : ' ' + QuoteForShell(folder));
}

std::string NameTask(int task)
{
    return "Task " + std::to_string(task) + ": " + GetTask(task).title;
}

// Returns the page that shows the pictures, if there is one. Those of an earlier verdict go.
std::string KeepPictures(const fs::path& output, const SVerdict& verdict)
{
    portcheck::frames::RemovePage(output);
    if (!verdict.breakage || !verdict.breakage->picture)
    {
        return "";
    }
    const SWrongPicture& picture = *verdict.breakage->picture;
    return ToText(portcheck::frames::WritePage(
        output, {.title = "Your picture is not the starter's",
                 .introduction = verdict.breakage->likelyCause ? verdict.breakage->likelyCause->fact : "",
                 .oldLabel = "The starter's",
                 .newLabel = "Yours",
                 .tolerance = TOLERANCE,
                 .pairs = {{"view", verdict.breakage->what.fact, picture.expected, picture.drawn}}}));
}

// A verdict on a student's own file, which leaves its traces in the folder.
struct SSitting
{
    SVerdict verdict;
    SProgress progress;
    int task = 0; // that the student is at. A file that is broken stays at the one at which it last worked.
    std::string page;

    SSitting(const fs::path& submission, const std::string& source, bool takesHint = false,
             std::optional<int> namedTask = {})
        : verdict(CExaminer().Examine(source))
        , progress(ReadProgress(submission))
        , task(verdict.breakage ? progress.task.value_or(0) : verdict.FindFirstTaskLeft())
    {
        if (!verdict.breakage)
        {
            progress.task = std::min(task, TASK_COUNT - 1);
        }
        task = namedTask.value_or(task);
        if (takesHint && task < TASK_COUNT)
        {
            progress.hintsShown[task] = std::clamp(progress.hintsShown[task], 0, 99) + 1;
        }
        try
        {
            WriteProgress(submission, progress);
            page = KeepPictures(GetOutputFolder(submission), verdict);
        }
        catch (const std::runtime_error& error)
        {
            Complain(std::string("note: pictures and progress are not kept: ") + error.what());
        }
    }

    ExitStatus GetStatus() const { return task == TASK_COUNT ? Success : TasksLeft; }

    std::string FormatFirstFailure() const
    {
        const std::string pictures = "\nThe starter's picture, yours and their difference:\n    ";
        return FormatFailure(*verdict.FindFailure(verdict.FindFirstTaskLeft())) +
               (page.empty() ? "" : pictures + portcheck::MakePrintable(page) + '\n');
    }

    std::string Format(const SInvocation& invocation) const
    {
        const std::string list = FormatTaskList(verdict) + '\n';
        if (task == TASK_COUNT)
        {
            return list + "All seven tasks are passed: your port is done. To hold it against ours:\n    " +
                   QuoteForShell(invocation.program) + " solution 6\n";
        }
        if (verdict.breakage)
        {
            return list + "Mend this first.\n\n" + FormatFirstFailure();
        }
        return list + NameTask(task) + "\n\n" + FormatMarkdown(GetTask(task).text) + '\n' +
               FormatFirstFailure() + "\nFor a hint:  " + Suggest(invocation, "hint") + '\n';
    }
};

std::string ReadOwnFile(const SInvocation& invocation)
{
    const fs::path path = ToPath(invocation.paths[0]);
    if (std::error_code error; !fs::exists(fs::is_directory(path, error) ? path / "earth.cpp" : path, error))
    {
        throw std::runtime_error("there is no earth.cpp in '" + invocation.paths[0] +
                                 "'. Name a workshop folder, or make one with: " + invocation.program +
                                 " new DIR");
    }
    return ReadSubmission(path);
}

// A slip of the hand must not cost the student a file.
void RequireReplaceable(const std::string& name)
{
    const fs::path path = ToPath(name);
    if (name != "-" && fs::is_regular_file(path) && fs::file_size(path) != 0 &&
        ReadFileText(path).find("\n  \"tasks\": [") == std::string::npos)
    {
        throw std::runtime_error("'" + name + "' is not an earlier report, and stays as it is");
    }
}

volatile std::sig_atomic_t g_isInterrupted = 0;

// Empty after Ctrl-C. An editor may save in several steps, so the text must hold still for a moment.
std::optional<std::string> WaitForChange(const fs::path& path, const std::string& judged)
{
    const auto oldHandler = std::signal(SIGINT, [](int) { g_isInterrupted = 1; });
    std::string seen = judged;
    int failures = 0;
    for (std::string before = seen; g_isInterrupted == 0 && (seen == judged || seen != before);)
    {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        before = std::exchange(seen, judged);
        try
        {
            seen = ReadSubmission(path);
            failures = 0;
        }
        catch (const std::runtime_error& error)
        {
            if (++failures == 10)
            {
                Complain(error.what());
            }
        }
    }
    std::signal(SIGINT, oldHandler);
    return g_isInterrupted == 0 ? std::optional(seen) : std::nullopt;
}
} // namespace

ExitStatus New(const SInvocation& invocation)
{
    const fs::path folder = ToPath(invocation.paths[0]);
    MakeFolder(folder);
    Print("Port " + portcheck::MakePrintable(ToText(folder / "earth.cpp")) +
          "; TASKS.md beside it says how. For a verdict at each save:\n    " + Suggest(invocation, "watch") +
          '\n');
    return Success;
}

ExitStatus Check(const SInvocation& invocation)
{
    RequireReplaceable(invocation.jsonPath);
    const SSitting sitting(ToPath(invocation.paths[0]), ReadOwnFile(invocation));
    Print(invocation.jsonPath == "-" ? FormatAsJson(sitting.verdict) : sitting.Format(invocation));
    if (!invocation.jsonPath.empty() && invocation.jsonPath != "-")
    {
        portcheck::WriteText(invocation.jsonPath, FormatAsJson(sitting.verdict));
    }
    return sitting.GetStatus();
}

ExitStatus Watch(const SInvocation& invocation)
{
    const fs::path path = ToPath(invocation.paths[0]);
    ExitStatus status = TasksLeft;
    for (std::optional source = ReadOwnFile(invocation); source; source = WaitForChange(path, *source))
    {
        Print('\n' + std::string(80, '-') + "\nChecking...\n\n");
        const SSitting sitting(path, *source);
        Print(sitting.Format(invocation) + "\nWaiting for the next save. Ctrl-C ends.\n");
        status = sitting.GetStatus();
    }
    return status;
}

ExitStatus Hint(const SInvocation& invocation)
{
    const SSitting sitting(ToPath(invocation.paths[0]), ReadOwnFile(invocation), true, invocation.task);
    if (sitting.task == TASK_COUNT)
    {
        Print("All seven tasks are passed, so there is no hint to give.\n");
        return Success;
    }
    const std::vector<std::string> hints = GetTask(sitting.task).hints;
    const size_t asked = sitting.progress.hintsShown[sitting.task];
    std::string text = NameTask(sitting.task) + '\n';
    if (sitting.verdict.breakage && !invocation.task)
    {
        text += "The file was at this task when it last worked. If you have gone on, add --task N.\n";
    }
    // Past the last hint, they are all shown again.
    for (size_t i = asked > hints.size() ? 0 : asked - 1; i < std::min(asked, hints.size()); ++i)
    {
        text += "\nHint " + std::to_string(i + 1) + " of " + std::to_string(hints.size()) + ".\n" +
                FormatMarkdown(hints[i]);
    }
    if (asked >= hints.size())
    {
        text += "\nThat was the last hint. For the whole file:  " + QuoteForShell(invocation.program) +
                " solution " + std::to_string(sitting.task) + '\n';
    }
    Print(text +
          (sitting.verdict.breakage ? "\nBut mend this first.\n\n" + sitting.FormatFirstFailure() : ""));
    return Success;
}

ExitStatus Run(const SInvocation& invocation)
{
    const std::string source = ReadOwnFile(invocation);
    const CScratchFolder folder;
    if (const std::optional<std::string> errors = Compile(folder.GetPath(), source, Probe::Without))
    {
        Print(FormatFailure(*JudgeCompilerErrors(source, *errors).FindFailure(0)));
        return Failure;
    }
    Print("Drag to turn the camera, and scroll to zoom. Esc ends; what the program printed follows then.\n");
    const STrial trial =
        RunTrial({.words = {ToText(GetProgram(folder.GetPath()))}, .folder = ToText(folder.GetPath())}, {});
    Print(trial.outcome.output);
    if (!trial.outcome.HasSucceeded())
    {
        throw std::runtime_error("the program " + trial.outcome.description);
    }
    return Success;
}

ExitStatus Mark(const SInvocation& invocation)
{
    const CExaminer examiner;
    std::string header = FormatCsvHeader(); // held back until it is known that this system can judge
    for (const std::string& path : invocation.paths)
    {
        SVerdict verdict;
        std::string source;
        try
        {
            source = ReadSubmission(ToPath(path));
        }
        catch (const std::runtime_error& error)
        {
            verdict.breakage = {
                {.id = "unreadable", .fact = std::string("It cannot be read: ") + error.what()}};
        }
        Print(header + FormatCsvRow(path, verdict.breakage ? verdict : examiner.Examine(source)));
        header.clear();
    }
    return Success;
}

void Complain(const std::string& message)
{
    std::string text = "lesson_17_workshop: ";
    for (const std::string& line : SplitAt(message, "\n"))
    {
        text += portcheck::MakePrintable(line) + '\n';
    }
    std::fputs(text.c_str(), stderr);
}

} // namespace tutor
