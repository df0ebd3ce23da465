#pragma once
#include "portcheck/model/Finding.h"
#include "portcheck/model/Outline.h"

namespace portcheck
{

// The libraries that block the port, each with the lines that use it. Empty if there are none.
std::string FormatLibraries(const std::vector<SFinding>& findings);

// Every line to change, by file and function, and then each piece of advice once.
std::string FormatPlan(const std::vector<SFinding>& findings, const Outlines& outlines);

} // namespace portcheck
