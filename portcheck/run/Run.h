#pragma once
#include "portcheck/model/Report.h"
#include "portcheck/model/Request.h"

namespace portcheck
{

// Runs request.command and reports what it used. If the program cannot be run, the report's failure says
// why. Where there is no LD_PRELOAD, Unavailable.cpp stands in for the rest of this folder.
SReport CheckProgram(const SRequest& request, bool sendsOutputToStderr);

} // namespace portcheck
