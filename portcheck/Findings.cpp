#include "Findings.h"

#include "glsl/RemovedWords.h"

#include <map>

namespace portcheck
{
namespace
{
// A program with a wild pointer may have written anything to the journal.
std::string ReadText(const SJournal& journal, SText text)
{
    const bool fits = uint64_t{text.start} + text.size <= SJournal::MAX_TEXT;
    return fits ? std::string(journal.text + text.start, text.size) : "";
}

const chapter3::SAdvice* ChooseAdvice(Kind kind, const std::string& name, const std::string& id)
{
    const chapter3::SAdvice* advice =
        id.empty() ? chapter3::FindAdviceForName(name) : chapter3::FindAdvice(id);
    return advice ? advice : chapter3::FindAdvice(kind == Kind::Enum ? "removed-enum" : "removed-function");
}

std::vector<SFinding> ReadEntry(const SJournal& journal, const SEntry& entry)
{
    const Kind kind = entry.kind;
    const std::string name = ReadText(journal, entry.name);
    const SCallSite site = {ReadText(journal, entry.module), entry.offset};
    std::vector<SFinding> findings;
    if (kind == Kind::Glsl)
    {
        for (const glsl::SRemovedWord& word : glsl::FindRemovedWords(name))
        {
            findings.push_back({kind, word.name, entry.count, word.advice, site, word.line});
        }
    }
    else if (kind == Kind::Function || kind == Kind::Enum || kind == Kind::State)
    {
        findings.push_back(
            {kind, name, entry.count, ChooseAdvice(kind, name, ReadText(journal, entry.adviceId)), site});
    }
    return findings;
}

std::vector<SFinding> OrderForReading(const std::vector<SFinding>& findings)
{
    std::vector<SFinding> ordered;
    for (const std::string_view topic : chapter3::topic::IN_TUTORIAL_ORDER)
    {
        for (const chapter3::SAdvice& advice : chapter3::ADVICE)
        {
            std::copy_if(
                findings.begin(), findings.end(), std::back_inserter(ordered),
                [&](const SFinding& finding) { return finding.advice == &advice && advice.topic == topic; });
        }
    }
    return ordered;
}
} // namespace

std::vector<SFinding> CollectFindings(const SJournal& journal)
{
    std::vector<SFinding> findings;
    std::map<std::string, size_t> indexByName;
    const uint64_t entryCount = std::min<uint64_t>(journal.entryCount, SJournal::MAX_ENTRIES);
    for (uint64_t i = 0; i < entryCount; ++i)
    {
        for (const SFinding& finding : ReadEntry(journal, journal.entries[i]))
        {
            const auto [known, isNew] = indexByName.try_emplace(finding.name, findings.size());
            if (isNew)
            {
                findings.push_back(finding);
            }
            else
            {
                findings[known->second].count += finding.count;
            }
        }
    }
    return OrderForReading(findings);
}

} // namespace portcheck
