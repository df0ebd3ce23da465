#pragma once
#include "Contexts.h"
#include "Finding.h"
#include "FixedPipeline.h"
#include "Frames.h"
#include "Outline.h"
#include "Target.h"
#include "Wording.h"

namespace portcheck
{

struct SRunSummary
{
    uint64_t frames = 0;
    std::string ending = "could not be run"; // words to follow "The program"
    bool drew = false;
    std::vector<SContextSummary> contexts; // first the one that --require-core would judge
    SFramesSummary pictures;
};

// What every mode hands to the writers.
struct SReport
{
    Target target = Target::Core;
    std::vector<SFinding> findings;
    std::vector<SFinding> toolkitFindings; // what libraries did for themselves; no part of the verdict
    std::optional<SRunSummary> run;        // if there was a program
    std::optional<SFixedPipeline> fixed;   // with --write-shaders
    std::optional<size_t> sitesInBaseline; // how many were left out, if there was a baseline
    std::optional<Outlines> outlines;      // with --by file; then the text is a plan
    bool isScan = false;                   // then the text has the size of the job, and every site
    std::string opening;                   // lines that the text has before the findings
    std::vector<std::string> notes;        // sentences for the end of the text, and for the JSON
    std::string failure;                   // why the check is void or incomplete, if it is
};

} // namespace portcheck
