#pragma once
#include "SharedJournal.h"

#include <vector>

namespace portcheck
{

// Runs the command with the library preloaded and its stdout going to the descriptor `output`.
// Returns how it ended, as words to follow "The program". Throws if it cannot be started.
// From here on Ctrl-C and its kin end the program and leave portcheck to write the report.
std::string RunProgram(const std::vector<std::string>& command, const std::string& libraryPath,
                       const CSharedJournal& journal, int output);

} // namespace portcheck
