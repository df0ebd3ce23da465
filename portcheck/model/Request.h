#pragma once
#include "Frames.h"
#include "Target.h"

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace portcheck
{

// What the command line asks for.
struct SRequest
{
    bool wantsHelp = false;
    bool wantsVersion = false;
    Target target = Target::Core;
    std::string jsonPath;  // empty for none, "-" for stdout
    std::string sarifPath; // the same
    std::string baselinePath;
    bool isByFile = false; // the text is a plan

    // For a scan or a conversion.
    std::vector<std::string> sourcePaths;
    std::vector<std::string> convertPaths;
    std::vector<std::string> excludedPatterns;
    std::string outFolder;
    std::vector<std::string> defines; // NAME or NAME=VALUE

    // For a run.
    uint64_t frameLimit = 0; // 0 for none
    double secondsLimit = 0; // the same
    std::vector<std::string> command;
    bool requiresCore = false;
    std::string saveFolder;
    std::string compareFolder;
    std::optional<STolerance> tolerance;
    std::string shaderFolder; // for --write-shaders
};

class CUsageError : public std::runtime_error
{
public:
    using runtime_error::runtime_error;
};

enum ExitStatus
{
    Clean = 0,
    Failure = 1,
    WrongUsage = 2,
    Findings = 3,
    FramesDiffer = 4
};

} // namespace portcheck
