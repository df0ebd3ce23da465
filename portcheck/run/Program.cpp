#include "Program.h"

#include "portcheck/system/Console.h"
#include "portcheck/system/Spawn.h"

#include <chrono>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <fstream>
#include <iterator>
#include <set>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace portcheck
{
namespace
{
// LD_PRELOAD splits at spaces and colons, expands $, and has no quoting. Such a path gets another name,
// through a descriptor that stays open for as long as portcheck runs.
std::string MakePreloadable(const std::string& path)
{
    const bool isPlain = path.find_first_of(" :$") == std::string::npos;
    return isPlain ? path : GetPathOfDescriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC));
}

std::string PrependToVariable(const std::string& name, const std::string& item)
{
    const char* value = std::getenv(name.c_str());
    return name + "=" + item + (value && *value ? std::string(":") + value : "");
}

sigset_t BlockSignals()
{
    sigset_t signals;
    sigemptyset(&signals);
    for (const int number : {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT})
    {
        sigaddset(&signals, number);
    }
    std::signal(SIGCHLD, SIG_DFL); // if it stayed ignored, the exit status would be thrown away
    sigprocmask(SIG_BLOCK, &signals, nullptr);
    return signals;
}

// Ctrl-C may end the program before we have taken our own copy of the signal.
bool IsCtrlCPending()
{
    sigset_t pending;
    sigpending(&pending);
    return sigismember(&pending, SIGINT) == 1;
}

double GetSeconds()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Tells the user, once for each reason, why --frames is still waiting.
class CFrameWatch
{
public:
    void Look(const SJournal& journal)
    {
        constexpr double SECONDS_OF_PATIENCE = 3;
        if (std::exchange(m_frames, journal.frames) != journal.frames)
        {
            m_timeOfFrame = GetSeconds();
        }
        if (GetSeconds() - m_timeOfFrame > SECONDS_OF_PATIENCE &&
            m_reasonsGiven.insert(Explain(journal)).second)
        {
            Complain("waiting for frame " + std::to_string(m_frames + 1) + " of " +
                     std::to_string(journal.frameLimit) + ": " + Explain(journal) +
                     ". Ctrl-C or --seconds ends the run with a report.");
        }
    }

private:
    static std::string Explain(const SJournal& journal)
    {
        return journal.frames != 0 ? "the program has stopped swapping buffers, and may redraw only on input"
               : journal.drew      ? "the program draws but swaps no buffers, so it may be single-buffered "
                                     "or draw off screen"
               : journal.sawOpenGL ? "the program has drawn nothing yet"
                                   : "the program has not used OpenGL yet";
    }

    uint64_t m_frames = 0;
    double m_timeOfFrame = GetSeconds();
    std::set<std::string> m_reasonsGiven;
};

std::vector<pid_t> ListChildren()
{
    std::ifstream list("/proc/self/task/" + std::to_string(getpid()) + "/children");
    return {std::istream_iterator<pid_t>(list), {}};
}

// A program that swaps ends by itself, with its output flushed; others get signals. What a launcher leaves
// behind becomes our child, and so is ended too.
void Stop(pid_t process, double secondsOfGrace)
{
    constexpr double SECONDS_BEFORE_KILL = 2;
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    const double start = GetSeconds() + secondsOfGrace;
    std::set<pid_t> warned;
    bool isRunning = true;
    for (pid_t ended = 0; (ended = waitpid(-1, nullptr, WNOHANG)) >= 0; usleep(10'000))
    {
        isRunning = isRunning && ended != process;
        std::vector<pid_t> children = ListChildren();
        if (children.empty() && isRunning) // a kernel without that list
        {
            children = {process};
        }
        if (children.empty())
        {
            return;
        }
        for (const pid_t child : children)
        {
            if (GetSeconds() > start + SECONDS_BEFORE_KILL)
            {
                if (kill(child, SIGKILL) != 0)
                {
                    return;
                }
            }
            else if ((GetSeconds() > start || !isRunning) && warned.insert(child).second)
            {
                kill(child, SIGTERM);
            }
        }
    }
}

SEnding WaitForEnd(pid_t process, const sigset_t& signals, SJournal& journal, double secondsLimit)
{
    constexpr timespec TICK = {0, 50'000'000};
    const double start = GetSeconds();
    CFrameWatch watch;
    bool wasInterrupted = false;
    int status = 0;
    while (waitpid(process, &status, WNOHANG) == 0)
    {
        journal.isTimeUp = secondsLimit != 0 && GetSeconds() - start >= secondsLimit;
        if (journal.MustStop())
        {
            Stop(process, journal.isTimeUp ? 0.25 : 2); // a launcher gets time to follow its program
            break;
        }
        if (journal.frameLimit != 0)
        {
            watch.Look(journal);
        }
        siginfo_t info;
        const int number = sigtimedwait(&signals, &info, &TICK);
        if (number > 0 && number != SIGCHLD)
        {
            if (wasInterrupted)
            {
                kill(process, SIGKILL);
            }
            else if (info.si_code != SI_KERNEL || number == SIGHUP) // a key press reaches the program itself
            {
                kill(process, number);
            }
            wasInterrupted = true;
        }
    }
    if (journal.MustStop())
    {
        return {"was stopped"};
    }
    return {DescribeStatus(status), status != 0 && !wasInterrupted && !IsCtrlCPending()};
}
} // namespace

SEnding RunProgram(const std::vector<std::string>& command, const std::string& libraryPath,
                   const CSharedJournal& journal, double secondsLimit, int output)
{
    const sigset_t signals = BlockSignals();
    const pid_t process = Spawn({command,
                                 {std::string(JOURNAL_VARIABLE) + "=" + journal.GetPath(),
                                  PrependToVariable("LD_PRELOAD", MakePreloadable(libraryPath)),
                                  // AddressSanitizer otherwise refuses to start behind a preloaded library.
                                  PrependToVariable("ASAN_OPTIONS", "verify_asan_link_order=0"),
                                  // Qt otherwise loads its shaders as binaries from the second run on.
                                  "QT_DISABLE_SHADER_DISK_CACHE=1", "QSG_RHI_DISABLE_DISK_CACHE=1"}},
                                {.output = output});
    return WaitForEnd(process, signals, journal.Get(), secondsLimit);
}

} // namespace portcheck
