#pragma once
#include "portcheck/model/Report.h"

namespace portcheck
{

// Empty if there is nothing to say but the failure.
std::string FormatAsText(const SReport& report);
std::string FormatAsJson(const SReport& report);

struct SSarifLog
{
    std::string text;
    std::string omission; // what had no room, if anything
};

// SARIF 2.1.0, within GitHub's limits. Files under `root`, an absolute path, are named relative to it. A site
// with no place of its own is laid at the script or program in `command`.
SSarifLog FormatAsSarif(const SReport& report, const std::string& root,
                        const std::vector<std::string>& command);

// The uses by topic, and the files with the most.
std::string FormatJobSize(const std::vector<SFinding>& findings);

} // namespace portcheck
