#pragma once
#include "Finding.h"

namespace portcheck
{

// Takes a run's findings. What a library of LibraryAdvice.h did gets the advice for that library, since the
// advice for the call cannot be followed there. Names and sites stay, and so baselines hold.
std::vector<SFinding> BlameLibraries(std::vector<SFinding> findings);

} // namespace portcheck
