#pragma once
#include "CallSites.h"
#include "Journal.h"
#include "libchapter3/debug/Advice.h"

namespace portcheck
{

struct SFinding
{
    Kind kind = Kind::Function;
    std::string name;
    uint64_t count = 0;
    const chapter3::SAdvice* advice = nullptr;
    SCallSite site;     // of the first use
    int shaderLine = 0; // for Kind::Glsl, where the call at `site` passed the shader
};

// One finding for each name, ordered by the tutorial's topics, then by advice, then by first use.
std::vector<SFinding> CollectFindings(const SJournal& journal);

} // namespace portcheck
