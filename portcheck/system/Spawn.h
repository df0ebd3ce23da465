#pragma once
#include "Process.h"

#include <unistd.h>

// POSIX only: for RunToEnd, and for whoever must watch a process while it runs.
namespace portcheck
{

struct SSpawning
{
    int input = STDIN_FILENO;
    int output = STDOUT_FILENO;
    int errors = STDERR_FILENO;
    bool isOwnGroup = false;
};

// Starts the command with no signal blocked. Throws std::system_error.
pid_t Spawn(SCommand command, const SSpawning& how);

// What waitpid gave, as words to follow "The program".
std::string DescribeStatus(int status);

} // namespace portcheck
