#pragma once
#include <optional>
#include <string>
#include <vector>

namespace tutor
{

enum ExitStatus
{
    Success = 0,
    Failure = 1,
    WrongUsage = 2,
    TasksLeft = 3
};

struct SInvocation
{
    std::string program; // as the user typed it, for the commands that we suggest
    std::vector<std::string> paths;
    std::optional<int> task; // for a hint, if the student names one
    std::string jsonPath;    // empty for none, "-" for stdout
};

ExitStatus New(const SInvocation& invocation);
ExitStatus Check(const SInvocation& invocation);
ExitStatus Watch(const SInvocation& invocation);
ExitStatus Hint(const SInvocation& invocation);
ExitStatus Run(const SInvocation& invocation);
ExitStatus Mark(const SInvocation& invocation);

// To stderr, behind the program's name.
void Complain(const std::string& message);

} // namespace tutor
