#include "FixedReport.h"
#include "Plan.h"
#include "RunSections.h"
#include "Writers.h"
#include "portcheck/model/LibraryAdvice.h"

#include <algorithm>
#include <sstream>

namespace portcheck
{
namespace
{
constexpr size_t SITES_IN_TEXT = 3;

// The place comes first, as in a compiler's message, so that an editor can jump there.
std::string FormatSite(const std::string& name, const SSite& site)
{
    std::string row = site.Describe() + ": " + name + ", " + CountOf(site.count, "use");
    row += site.via.empty() ? "" : " via " + site.via;
    row += site.shaderLine == 0 ? "" : ", line " + std::to_string(site.shaderLine) + " of the shader";
    row += !site.ran ? "" : *site.ran ? ", ran" : ", did not run";
    row = "    " + MakePrintable(row) + "\n";
    if (site.note.empty())
    {
        return row; // a scan may have a million such, and a stream is slow to make
    }
    std::istringstream note(site.note);
    for (std::string line; std::getline(note, line);)
    {
        row += "        " + MakePrintable(line) + "\n";
    }
    return row;
}

std::string FormatFinding(const SFinding& finding, size_t siteLimit)
{
    std::string text;
    size_t shown = 0;
    std::vector<std::string_view> notes = {""};
    for (const SSite& site : finding.sites)
    {
        // A late site with something new to say is shown too.
        const bool hasNews = notes.size() <= SITES_IN_TEXT * 3 &&
                             std::find(notes.begin(), notes.end(), site.note) == notes.end();
        if (hasNews)
        {
            notes.push_back(site.note);
        }
        if (shown < siteLimit || hasNews)
        {
            text += FormatSite(finding.name, site);
            ++shown;
        }
    }
    if (shown < finding.sites.size())
    {
        text += "    and " + CountOf(finding.sites.size() - shown, "more site") + " of " +
                MakePrintable(finding.name) + ", " + CountOf(finding.CountUses(), "use") + " in all\n";
    }
    return text;
}

std::string FormatByTopic(const std::vector<SFinding>& findings, size_t siteLimit)
{
    std::string text;
    const chapter3::SAdvice* previous = nullptr;
    for (const SFinding& finding : findings)
    {
        const chapter3::SAdvice& advice = *finding.advice;
        if (IsAboutLibrary(advice))
        {
            continue; // they have a section of their own
        }
        if (!previous || previous->topic != advice.topic)
        {
            text += "\n" + std::string(advice.topic) + " (" + chapter3::GetTutorialLink(advice) + ")\n";
        }
        if (previous != &advice)
        {
            text.append("\n  ").append(advice.meaning).append("\n  ").append(advice.replacement).append("\n");
        }
        text += FormatFinding(finding, siteLimit);
        previous = &advice;
    }
    return text;
}

std::string FormatToolkitFindings(const std::vector<SFinding>& findings)
{
    std::string text = findings.empty() ? "" : "\nWhat libraries did for themselves (not counted)\n\n";
    for (const SFinding& finding : findings)
    {
        std::map<std::string, uint64_t> countByLibrary;
        for (const SSite& site : finding.sites)
        {
            countByLibrary[site.via] += site.count;
        }
        for (const auto& [library, count] : countByLibrary)
        {
            text +=
                "    " + MakePrintable(finding.name + ", " + CountOf(count, "use") + " by " + library) + "\n";
        }
    }
    return text;
}

std::string FormatVerdict(const SReport& report)
{
    const size_t known = report.sitesInBaseline.value_or(0);
    std::string text;
    if (!report.findings.empty())
    {
        text = CountOf(report.findings.size(), known != 0 ? "new finding" : "finding");
    }
    else
    {
        text = known != 0                      ? "No new finding"
               : report.target == Target::Core ? "No removed feature was used"
                                               : "Nothing was used that the target lacks";
    }
    text += report.target == Target::Core ? "." : " (" + std::string(GetName(report.target)) + ").";
    text += known == 0 ? "" : " The baseline has " + CountOf(known, "other site") + ".";
    if (report.run)
    {
        text += " The program " + report.run->ending + " after " + CountOf(report.run->frames, "frame") + ".";
    }
    return text + "\n";
}
} // namespace

std::string FormatAsText(const SReport& report)
{
    const bool hasVerdict = !report.findings.empty() || report.failure.empty();
    const std::string pictures = FormatFrames(report); // they may differ even so
    if (!hasVerdict && pictures.empty())
    {
        return "";
    }
    std::string text = report.opening + FormatLibraries(report.findings);
    text += report.isScan && !report.outlines ? FormatJobSize(report.findings) : "";
    text += report.outlines ? FormatPlan(report.findings, *report.outlines)
                            : FormatByTopic(report.findings, report.isScan ? SIZE_MAX : SITES_IN_TEXT);
    text += FormatToolkitFindings(report.toolkitFindings);
    text += report.fixed ? FormatFixedAsText(*report.fixed) : "";
    text += text.empty() ? "" : "\n";
    text += FormatContexts(report);
    for (const std::string& note : report.notes)
    {
        text += MakePrintable(note) + "\n";
    }
    return text + (hasVerdict ? FormatVerdict(report) : "") + pictures;
}

} // namespace portcheck
