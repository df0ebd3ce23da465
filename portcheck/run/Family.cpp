#include "Family.h"

#include <algorithm>
#include <chrono>
#include <csignal>
#include <fstream>
#include <iterator>
#include <string_view>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace portcheck
{
namespace
{
std::set<pid_t> ListChildren()
{
    std::ifstream list("/proc/self/task/" + std::to_string(getpid()) + "/children");
    return {std::istream_iterator<pid_t>(list), {}};
}

std::string NameProcess(pid_t process)
{
    std::string name;
    std::getline(std::ifstream("/proc/" + std::to_string(process) + "/comm"), name);
    return name;
}

bool IsService(const std::string& name)
{
    constexpr std::string_view STARTS[] = {"at-spi", "dbus-",      "dconf-",
                                           "gvfsd",  "pulseaudio", "xdg-desktop-"};
    return std::any_of(std::begin(STARTS), std::end(STARTS),
                       [&](std::string_view start) { return name.starts_with(start); });
}
} // namespace

double GetSeconds()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

CFamily::CFamily(SCommand command, const SSpawning& how)
    : m_strangers(ListChildren())
{
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    m_program = Spawn(std::move(command), how);
}

std::optional<CFamily::SEnd> CFamily::TakeEnd()
{
    SEnd end = {};
    end.process = waitpid(-1, &end.status, WNOHANG);
    if (end.process == m_program && !m_status)
    {
        m_status = end.status;
    }
    m_strangers.erase(end.process);
    return end.process > 0 ? std::optional(end) : std::nullopt;
}

std::vector<pid_t> CFamily::ListOurs() const
{
    std::set<pid_t> children = ListChildren();
    if (!m_status) // a kernel may lack that list
    {
        children.insert(m_program);
    }
    std::vector<pid_t> ours;
    std::copy_if(children.begin(), children.end(), std::back_inserter(ours), [this](pid_t child) {
        return child == m_program || (!m_strangers.contains(child) && !IsService(NameProcess(child)));
    });
    return ours;
}

std::string CFamily::NameOneThatRuns() const
{
    const std::vector<pid_t> ours = ListOurs();
    return ours.empty() ? "" : "'" + NameProcess(ours[0]) + "' (process " + std::to_string(ours[0]) + ")";
}

void CFamily::Signal(int number) const
{
    for (const pid_t child : m_status ? ListOurs() : std::vector{m_program})
    {
        kill(child, number);
    }
}

void CFamily::Stop(double secondsOfGrace)
{
    constexpr double SECONDS_BEFORE_KILL = 2;
    const double start = GetSeconds() + secondsOfGrace;
    std::set<pid_t> warned;
    for (;; usleep(10'000))
    {
        while (TakeEnd())
        {
        }
        const std::vector<pid_t> ours = ListOurs();
        if (ours.empty())
        {
            return;
        }
        for (const pid_t child : ours)
        {
            if (GetSeconds() > start + SECONDS_BEFORE_KILL)
            {
                if (kill(child, SIGKILL) != 0)
                {
                    return;
                }
            }
            else if ((GetSeconds() > start || m_status) && warned.insert(child).second)
            {
                kill(child, SIGTERM);
            }
        }
    }
}

} // namespace portcheck
