#pragma once
#include "portcheck/model/Report.h"

namespace portcheck
{

// Empty if there is nothing to say but the failure.
std::string FormatAsText(const SReport& report);
std::string FormatAsJson(const SReport& report);

// SARIF 2.1.0. Files under `root`, an absolute path, are named relative to it.
std::string FormatAsSarif(const SReport& report, const std::string& root);

// The uses by topic, and the files with the most.
std::string FormatJobSize(const std::vector<SFinding>& findings);

} // namespace portcheck
