#pragma once
#include "Findings.h"

namespace portcheck
{

struct SReport
{
    std::vector<SFinding> findings;
    uint64_t frames = 0;
    std::string ending = "could not be run"; // words to follow "The program"
    std::string failure;                     // why the check is void or incomplete, if it is
};

// Empty if there is nothing to say but the failure.
std::string FormatAsText(const SReport& report);
std::string FormatAsJson(const SReport& report);

} // namespace portcheck
