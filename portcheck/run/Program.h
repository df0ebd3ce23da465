#pragma once
#include "SharedJournal.h"
#include "portcheck/model/Request.h"

#include <vector>

namespace portcheck
{

struct SEnding
{
    std::string description; // words to follow "The program"
    bool isFailure = false;  // a crash or an exit status other than 0, which the user did not ask for
    bool wasInterrupted = false;
    std::string leftRunning; // a process that outlived the program, and was not waited for
};

// Runs the request's command with the libraries preloaded and its stdout going to the descriptor `output`,
// until it and all that it has started have ended. Throws if it cannot be started.
// From here on Ctrl-C and its kin end the program and leave portcheck to write the report.
SEnding RunProgram(const SRequest& request, const std::vector<std::string>& libraryPaths,
                   const CSharedJournal& journal, int output);

} // namespace portcheck
