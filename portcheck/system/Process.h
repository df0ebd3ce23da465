#pragma once
#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace portcheck
{

struct SCommand
{
    std::vector<std::string> words;    // no shell sees them; the first is looked for on the PATH
    std::vector<std::string> settings; // NAME=value, in place of our own variables of those names
    std::string folder;                // empty for ours

    // For RunToEnd.
    std::string input;
    double secondsLimit = 0; // 0 for none
    size_t outputLimit = SIZE_MAX;
};

enum class Ending
{
    Exited,
    Crashed,
    TimedOut,
    PrintedTooMuch
};

struct SOutcome
{
    Ending ending = Ending::Exited;
    int status = -1;         // if it exited
    std::string description; // words to follow "The program"
    std::string output;      // stdout and stderr together

    bool HasSucceeded() const { return ending == Ending::Exited && status == 0; }

    // Returns true if the command has passed a limit, which is then its ending.
    bool NoteLimit(const SCommand& command, std::chrono::duration<double> elapsed)
    {
        if (output.size() > command.outputLimit)
        {
            output.resize(command.outputLimit);
            ending = Ending::PrintedTooMuch;
            description = "printed too much, and was stopped";
        }
        else if (command.secondsLimit != 0 && elapsed.count() > command.secondsLimit)
        {
            ending = Ending::TimedOut;
            description = "took too long, and was stopped";
        }
        return ending != Ending::Exited;
    }
};

inline constexpr int MAX_COMMANDS_AT_ONCE = 64; // each on a thread of its own

// Leaves nothing of the command running, also after Ctrl-C. Empty if it cannot be started.
std::optional<SOutcome> RunToEnd(const SCommand& command);

} // namespace portcheck
