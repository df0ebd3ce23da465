#pragma once
#include "Uses.h"
#include "portcheck/model/Report.h"
#include "portcheck/model/Request.h"

namespace portcheck::source
{

struct SScannedUse : SUse
{
    std::string code; // see SSite
    std::optional<bool> ran;
};

struct SScannedFile
{
    std::string path;
    std::vector<SScannedUse> uses;
};

struct SScan
{
    std::vector<SScannedFile> files; // those with a use
    uint64_t fileCount = 0;
    uint64_t lineCount = 0;
    std::vector<std::string> notes;
    std::string failure;
};

// Reads request.sourcePaths. If one of them is not there, it reads nothing.
SScan Scan(const SRequest& request);

// Given the report of a run too, it marks which uses ran, and adds what only the run could see.
SReport MakeReport(SScan scan, std::optional<SReport> run);

} // namespace portcheck::source
