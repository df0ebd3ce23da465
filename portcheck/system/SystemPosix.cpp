#include "Console.h"
#include "Spawn.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <fcntl.h>
#include <mutex>
#include <poll.h>
#include <sys/wait.h>
#include <system_error>

namespace portcheck
{
namespace
{
struct SPipe
{
    int ends[2] = {-1, -1}; // for reading, and for writing

    SPipe()
    {
        if (pipe(ends) != 0 || fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 ||
            fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0)
        {
            throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
        }
    }
    SPipe(const SPipe&) = delete;
    ~SPipe()
    {
        Close(0);
        Close(1);
    }

    void Close(int end)
    {
        if (ends[end] >= 0)
        {
            close(ends[end]);
        }
        ends[end] = -1;
    }
};

// A command runs in a group of its own, so that what it starts can be ended with it. The terminal's Ctrl-C
// does not reach such a group, so we pass it on.
std::atomic<pid_t> g_runningGroups[MAX_COMMANDS_AT_ONCE] = {};

void EndWithGroups(int number)
{
    for (const pid_t group : g_runningGroups)
    {
        if (group != 0)
        {
            kill(-group, SIGKILL);
        }
    }
    std::signal(number, SIG_DFL);
    std::raise(number);
}

void CatchUnlessHandled(int number, void (*handler)(int))
{
    if (const auto old = std::signal(number, handler); old != SIG_DFL)
    {
        std::signal(number, old);
    }
}

// Feeds the command and reads from it until it has ended, or has passed a limit.
SOutcome Follow(pid_t process, const SCommand& command, SPipe& in, SPipe& out)
{
    const auto start = std::chrono::steady_clock::now();
    std::string_view input = command.input;
    SOutcome outcome;
    for (bool hasEnded = false; !outcome.NoteLimit(command, std::chrono::steady_clock::now() - start);)
    {
        if (in.ends[1] >= 0)
        {
            const ssize_t written = write(in.ends[1], input.data(), input.size());
            input.remove_prefix(std::max<ssize_t>(written, 0));
            input.empty() ? in.Close(1) : void();
        }
        pollfd streams[] = {{out.ends[0], POLLIN}, {in.ends[1], POLLOUT}};
        poll(streams, 2, hasEnded ? 0 : out.ends[0] < 0 ? 1 : 20);
        if (streams[0].revents != 0)
        {
            char buffer[1 << 16];
            const ssize_t size = read(out.ends[0], buffer, sizeof(buffer));
            size > 0 ? void(outcome.output.append(buffer, size)) : out.Close(0);
        }
        else if (hasEnded)
        {
            break;
        }
        else
        {
            // It is not reaped yet, so that its group's number stays its own.
            siginfo_t info = {};
            hasEnded = waitid(P_PID, process, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
        }
    }
    return outcome;
}
} // namespace

void PrepareOutput()
{
    // Otherwise the next file to be opened would take a closed stream's number, and get its text.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    {
        if (fcntl(stream, F_GETFD) < 0)
        {
            open("/dev/null", O_RDONLY);
        }
    }
    // Unlike SIG_IGN, a handler does not pass to the programs that we start.
    CatchUnlessHandled(SIGXFSZ, [](int) {});
}

std::FILE* OpenStream(const std::string& path)
{
    const int descriptor = open(path.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC);
    return descriptor < 0 ? nullptr : fdopen(descriptor, "w");
}

std::optional<SOutcome> RunToEnd(const SCommand& command)
{
    // Another thread's command must not inherit these pipes.
    static std::mutex starting;
    std::unique_lock lock(starting);
    SPipe in;
    SPipe out;
    std::atomic<pid_t>* group = std::find(std::begin(g_runningGroups), std::end(g_runningGroups) - 1, 0);
    std::signal(SIGCHLD, SIG_DFL); // if it stayed ignored, the exit status would be thrown away
    for (const int number : {SIGINT, SIGTERM, SIGHUP})
    {
        CatchUnlessHandled(number, EndWithGroups);
    }
    try
    {
        *group = Spawn(command, {in.ends[0], out.ends[1], out.ends[1], true});
    }
    catch (const std::system_error&)
    {
        return std::nullopt;
    }
    const pid_t process = *group;
    lock.unlock();

    // We keep the reading end of its input, so a command that ends early gives us no SIGPIPE.
    out.Close(1);
    fcntl(in.ends[1], F_SETFL, O_NONBLOCK);
    SOutcome outcome = Follow(process, command, in, out);

    kill(-process, SIGKILL);
    *group = 0;
    int status = -1;
    waitpid(process, &status, 0);
    if (outcome.ending == Ending::Exited)
    {
        outcome.ending = WIFEXITED(status) ? Ending::Exited : Ending::Crashed;
        outcome.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
        outcome.description = DescribeStatus(status);
    }
    return outcome;
}

} // namespace portcheck
