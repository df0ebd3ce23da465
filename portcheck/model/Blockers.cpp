#include "Blockers.h"

#include "LibraryAdvice.h"

#include <algorithm>
#include <utility>

namespace portcheck
{
namespace
{
const chapter3::SAdvice& ChooseAdviceAt(const SFinding& finding, const SSite& site)
{
    const chapter3::SAdvice& own = *finding.advice;
    // A shader is the user's, whoever sends it. A note warns that the call may be a callback's. And the
    // advice for gluLookAt's calls fits gluLookAt itself.
    const bool isUsers = finding.kind == Kind::Glsl || finding.kind == Kind::Error || !site.note.empty() ||
                         (site.via == "GLU" && own.topic == chapter3::topic::MATRICES);
    const chapter3::SAdvice* ofLibrary = isUsers ? nullptr : chapter3::FindAdviceIn(LIBRARY_ADVICE, site.via);
    return ofLibrary && !IsAboutLibrary(own) ? *ofLibrary : own;
}
} // namespace

std::vector<SFinding> BlameLibraries(std::vector<SFinding> findings)
{
    const auto hasLibrary = [](const SFinding& finding) {
        return std::any_of(finding.sites.begin(), finding.sites.end(),
                           [](const SSite& site) { return !site.via.empty(); });
    };
    if (std::none_of(findings.begin(), findings.end(), hasLibrary))
    {
        return findings;
    }
    CFindings blamed;
    for (SFinding& finding : findings)
    {
        for (SSite& site : finding.sites)
        {
            const chapter3::SAdvice& advice = ChooseAdviceAt(finding, site);
            blamed.Add(finding.kind, finding.name, advice, std::move(site));
        }
    }
    return blamed.Take();
}

} // namespace portcheck
