#include "Process.h"

#include <chrono>
#include <csignal>
#include <fcntl.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace
{
[[noreturn]] void BecomeCommand(Strings command, const Strings& environment)
{
    for (const std::string& entry : environment)
    {
        const size_t equals = entry.find('=');
        if (equals == std::string::npos)
        {
            unsetenv(entry.c_str());
        }
        else
        {
            setenv(entry.substr(0, equals).c_str(), entry.c_str() + equals + 1, 1);
        }
    }
    std::vector<char*> arguments;
    for (std::string& word : command)
    {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);
    // A shell starts background jobs with Ctrl-C ignored, and children would inherit that.
    std::signal(SIGINT, SIG_DFL);
    execvp(arguments[0], arguments.data());
    std::perror(arguments[0]);
    _exit(127);
}
} // namespace

Strings operator+(Strings left, const Strings& right)
{
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

CProcess::CProcess(const Strings& command, const Strings& environment, const std::string& folder)
{
    const std::string outPath = m_streams.Write("out", "");
    const std::string errPath = m_streams.Write("err", "");
    m_pid = fork();
    if (m_pid < 0)
    {
        throw std::runtime_error("cannot start " + command.at(0));
    }
    if (m_pid == 0)
    {
        dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
        dup2(open(outPath.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDOUT_FILENO);
        dup2(open(errPath.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDERR_FILENO);
        if (!folder.empty() && chdir(folder.c_str()) != 0)
        {
            _exit(127);
        }
        BecomeCommand(command, environment);
    }
}

CProcess::~CProcess()
{
    for (const int number : {SIGTERM, SIGKILL})
    {
        Signal(number);
        if (Eventually([this] { return !IsRunning(); }, 5))
        {
            break;
        }
    }
}

bool CProcess::IsRunning()
{
    int status = 0;
    if (!m_status && waitpid(m_pid, &status, WNOHANG) == m_pid)
    {
        m_status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
    return !m_status;
}

void CProcess::Signal(int number) const
{
    if (!m_status)
    {
        kill(m_pid, number);
    }
}

SProcessResult CProcess::Wait()
{
    if (!Eventually([this] { return !IsRunning(); }, 240))
    {
        throw std::runtime_error("the process hangs; it printed:\n" + GetErr());
    }
    return {*m_status, GetOut(), GetErr()};
}

SProcessResult RunProcess(const Strings& command, const Strings& environment, const std::string& folder)
{
    return CProcess(command, environment, folder).Wait();
}

bool Eventually(const std::function<bool()>& condition, int limitSeconds)
{
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(limitSeconds);
    while (!condition())
    {
        if (std::chrono::steady_clock::now() > deadline)
        {
            return false;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return true;
}
