#include "Program.h"

#include "Family.h"
#include "portcheck/frames/SavedFrames.h"
#include "portcheck/system/Console.h"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <set>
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

// The journal keeps them too, for the children that would lose them.
std::vector<std::string> MakeSettings(const std::vector<std::string>& libraryPaths,
                                      const CSharedJournal& journal)
{
    std::string libraries;
    for (const std::string& path : libraryPaths)
    {
        libraries += (libraries.empty() ? "" : ":") + MakePreloadable(path);
    }
    std::vector<std::string> settings = {
        std::string(JOURNAL_VARIABLE) + "=" + journal.GetName(), "LD_PRELOAD=" + libraries,
        // AddressSanitizer otherwise refuses to start behind a preloaded library.
        "ASAN_OPTIONS=verify_asan_link_order=0",
        // Qt otherwise loads its shaders as binaries from the second run on.
        "QT_DISABLE_SHADER_DISK_CACHE=1", "QSG_RHI_DISABLE_DISK_CACHE=1"};
    std::string kept;
    for (std::string& setting : settings)
    {
        kept += setting + '\0';
        const char* value = std::getenv(setting.substr(0, setting.find('=')).c_str());
        setting += IsList(setting) && value && *value ? std::string(":") + value : "";
    }
    kept.copy(journal.Get().settings, sizeof(SJournal::settings) - 2);
    return settings;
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
            const bool hasGoal = journal.frameLimit != frames::MAX_FRAMES;
            Complain("waiting for frame " + std::to_string(m_frames + 1) +
                     (hasGoal ? " of " + std::to_string(journal.frameLimit) : "") + ": " + Explain(journal) +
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

bool HasMadeContext(const SJournal& journal, pid_t process)
{
    return std::ranges::any_of(journal.GetContexts(),
                               [process](const SContextEntry& entry) { return entry.process == process; });
}

// After the program's end. What uses OpenGL is waited for, and anything else gets a little time to begin.
class CSurvivorWatch
{
public:
    explicit CSurvivorWatch(const SJournal& journal)
        : m_frames(journal.frames)
    {
    }

    bool MustWait(const SJournal& journal, const std::string& survivor)
    {
        constexpr double SECONDS_OF_PATIENCE = 5;
        const auto isAlive = [](const SContextEntry& entry) {
            return access(("/proc/" + std::to_string(entry.process) + "/exe").c_str(), F_OK) == 0;
        };
        if (std::exchange(m_frames, journal.frames) != journal.frames ||
            std::ranges::any_of(journal.GetContexts(), isAlive))
        {
            m_timeOfUse = GetSeconds();
            if (!std::exchange(m_hasTold, true))
            {
                Complain("waiting for " + survivor + ", which has outlived the program");
            }
        }
        return GetSeconds() - m_timeOfUse < SECONDS_OF_PATIENCE;
    }

private:
    uint64_t m_frames;
    double m_timeOfUse = GetSeconds();
    bool m_hasTold = false;
};

// Returns whether a signal came to end the run.
bool PassSignalOn(const CFamily& family, const sigset_t& signals, bool isSecond)
{
    constexpr timespec TICK = {0, 50'000'000};
    siginfo_t info;
    const int number = sigtimedwait(&signals, &info, &TICK);
    if (number <= 0 || number == SIGCHLD)
    {
        return false;
    }
    // A key press reaches the program itself.
    if (isSecond || info.si_code != SI_KERNEL || number == SIGHUP)
    {
        family.Signal(isSecond ? SIGKILL : number);
    }
    return true;
}

SEnding WaitForEnd(CFamily& family, const sigset_t& signals, SJournal& journal, double secondsLimit)
{
    const double start = GetSeconds();
    CFrameWatch frameWatch;
    std::optional<CSurvivorWatch> survivorWatch;
    SEnding ending;
    int status = 0;
    for (;; ending.wasInterrupted |= PassSignalOn(family, signals, ending.wasInterrupted))
    {
        while (const std::optional<CFamily::SEnd> end = family.TakeEnd())
        {
            // A launcher's success says nothing of the program that it left behind.
            const bool isSurvivor = survivorWatch && HasMadeContext(journal, end->process);
            status = status == 0 && isSurvivor ? end->status : status;
        }
        const std::optional<int> ownStatus = family.GetStatus();
        const std::string survivor = ownStatus ? family.NameOneThatRuns() : "";
        status = ownStatus.value_or(0) != 0 ? *ownStatus : status;
        if (ownStatus && survivor.empty())
        {
            break;
        }
        journal.isTimeUp = secondsLimit != 0 && GetSeconds() - start >= secondsLimit;
        if (journal.MustStop() || (ownStatus && ending.wasInterrupted))
        {
            family.Stop(journal.isTimeUp ? 0.25 : 2); // a launcher gets time to follow its program
            break;
        }
        if (ownStatus &&
            !(survivorWatch ? *survivorWatch : survivorWatch.emplace(journal)).MustWait(journal, survivor))
        {
            ending.leftRunning = survivor;
            break;
        }
        if (journal.frameLimit != 0)
        {
            frameWatch.Look(journal);
        }
    }
    ending.wasInterrupted |= IsCtrlCPending();
    ending.description = journal.MustStop() ? "was stopped" : DescribeStatus(status);
    ending.isFailure = status != 0 && !journal.MustStop() && !ending.wasInterrupted;
    return ending;
}
} // namespace

SEnding RunProgram(const SRequest& request, const std::vector<std::string>& libraryPaths,
                   const CSharedJournal& journal, int output)
{
    const sigset_t signals = BlockSignals();
    CFamily family({request.command, MakeSettings(libraryPaths, journal)}, {.output = output});
    return WaitForEnd(family, signals, journal.Get(), request.secondsLimit);
}

} // namespace portcheck
