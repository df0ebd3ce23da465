#pragma once
#include "portcheck/system/Spawn.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace portcheck
{

double GetSeconds();

// A program and all that it starts. A process whose parent has ended becomes our child, and so stays in view.
class CFamily
{
public:
    // Throws if the program cannot be started.
    CFamily(SCommand command, const SSpawning& how);

    struct SEnd
    {
        pid_t process;
        int status;
    };

    // Of any one child that has ended.
    std::optional<SEnd> TakeEnd();

    // That of the program itself, once TakeEnd has had it.
    std::optional<int> GetStatus() const { return m_status; }

    // Empty if there is none, or none but the desktop's services, which any program may happen to start.
    std::string NameOneThatRuns() const;

    // To the program, or after its end to what it left behind.
    void Signal(int number) const;

    // A program that swaps ends by itself, with its output flushed, and so gets time. Others get signals.
    void Stop(double secondsOfGrace);

private:
    std::vector<pid_t> ListOurs() const;

    std::set<pid_t> m_strangers; // the children of the shell that became portcheck by exec
    pid_t m_program = 0;
    std::optional<int> m_status;
};

} // namespace portcheck
