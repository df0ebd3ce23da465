#include "RunMarks.h"

#include "Files.h"
#include "Names.h"
#include "portcheck/model/LibraryAdvice.h"

#include <algorithm>
#include <set>

namespace portcheck::source
{
namespace
{
// Sorted so, the paths with the longest common end are neighbours.
std::string ReversePath(const std::string& path)
{
    const std::string resolved = ToText(Resolve(path));
    return {resolved.rbegin(), resolved.rend()};
}

class CMarker
{
public:
    CMarker(const SScan& scan, const SReport& run)
    {
        for (const SScannedFile& file : scan.files)
        {
            m_filesByReversedPath.emplace(ReversePath(file.path), &file);
        }
        for (const SFinding& finding : run.findings)
        {
            m_names.insert(DropSuffix(finding.name));
            for (const SSite& site : finding.sites)
            {
                if (finding.kind == Kind::Glsl)
                {
                    m_shaderWords.emplace(finding.name, site.shaderLine);
                }
                else if (site.file.empty())
                {
                    m_namesWithoutLines.insert(DropSuffix(finding.name));
                }
                else if (const SScannedFile* file = FindFile(site.file))
                {
                    m_sites.insert({{file, site.line}, {&finding, &site}});
                }
                m_hasLibraryCalls |= !site.via.empty() && site.file.empty();
            }
        }
    }

    void Mark(SScannedFile& file)
    {
        // A shader was sent if the run has each of its words on the same line.
        std::set<int> doubtfulShaders;
        for (const SScannedUse& use : file.uses)
        {
            if (use.kind == Kind::Glsl && !m_shaderWords.contains({use.name, use.shaderLine}))
            {
                doubtfulShaders.insert(use.shaderStart);
            }
        }
        for (SScannedUse& use : file.uses)
        {
            m_scannedNames.emplace(DropSuffix(use.name));
            if (use.kind == Kind::Glsl ? !doubtfulShaders.contains(use.shaderStart) : FindCall(file, use))
            {
                use.ran = true;
            }
            else if (!IsInDoubt(use))
            {
                use.ran = false;
            }
        }
    }

    bool IsInScan(const SFinding& finding, const SSite& site) const
    {
        const bool hasNoPlace = finding.kind == Kind::Glsl || site.file.empty();
        return hasNoPlace ? m_scannedNames.contains(DropSuffix(finding.name)) : m_matched.contains(&site);
    }

    bool LacksLines() const { return !m_namesWithoutLines.empty(); }

private:
    // The program may have been built in another copy of the source. Then the longest common end decides.
    const SScannedFile* FindFile(const std::string& path) const
    {
        const std::string reversed = ReversePath(path);
        const SScannedFile* best = nullptr;
        auto bestSize = static_cast<ptrdiff_t>(reversed.find('/')); // at least the file's name must agree
        const auto after = m_filesByReversedPath.lower_bound(reversed);
        for (const auto candidate :
             {after, after == m_filesByReversedPath.begin() ? after : std::prev(after)})
        {
            const std::string& other = candidate == m_filesByReversedPath.end() ? "" : candidate->first;
            const ptrdiff_t size =
                std::mismatch(reversed.begin(), reversed.end(), other.begin(), other.end()).first -
                reversed.begin();
            best = size > bestSize && !other.empty() ? candidate->second : best;
            bestSize = std::max(size, bestSize);
        }
        return best;
    }

    bool FindCall(const SScannedFile& file, const SUse& use)
    {
        bool isFound = false;
        const auto [first, last] = m_sites.equal_range({&file, use.callLine});
        for (auto entry = first; entry != last; ++entry)
        {
            const auto [finding, site] = entry->second;
            const bool isSame = use.kind == Kind::Function
                                    ? DropSuffix(finding->name) == DropSuffix(use.name)
                                    : finding->kind != Kind::Function && finding->advice == use.advice;
            const bool isByUtility = use.callee.starts_with("glu") && !site->via.empty();
            if (isSame || (isByUtility && finding->kind != Kind::Error))
            {
                m_matched.insert(site);
            }
            // A run does not list the constants of a removed function.
            isFound |= isSame || isByUtility || DropSuffix(finding->name) == DropSuffix(use.callee);
        }
        return isFound;
    }

    bool IsInDoubt(const SUse& use) const
    {
        // A run sees what a library draws, and not where it was set up.
        if (IsAboutLibrary(*use.advice))
        {
            return true;
        }
        if (use.callee.starts_with("glu"))
        {
            return use.callLine == 0 || m_hasLibraryCalls || LacksLines();
        }
        // A constant outside a call goes who knows where.
        if (use.kind == Kind::Enum && use.callee.empty())
        {
            return true;
        }
        const std::set<std::string_view>& names = use.callLine == 0 ? m_names : m_namesWithoutLines;
        return names.contains(DropSuffix(use.name)) || names.contains(DropSuffix(use.callee));
    }

    std::map<std::string, const SScannedFile*> m_filesByReversedPath;
    std::multimap<std::pair<const SScannedFile*, int>, std::pair<const SFinding*, const SSite*>> m_sites;
    std::set<std::pair<std::string_view, int>> m_shaderWords;
    std::set<std::string_view> m_names;
    std::set<std::string_view> m_namesWithoutLines;
    bool m_hasLibraryCalls = false;
    std::set<std::string_view> m_scannedNames;
    std::set<const SSite*> m_matched;
};
} // namespace

void MarkWhatRan(SScan& scan, SReport& run)
{
    // With no program to speak of, "did not run" would mislead.
    if (run.findings.empty() && !run.failure.empty())
    {
        return;
    }
    CMarker marker(scan, run);
    for (SScannedFile& file : scan.files)
    {
        marker.Mark(file);
    }
    if (marker.LacksLines())
    {
        run.notes.emplace_back("Some calls ran at unknown lines, so their uses have no mark. Build with -g.");
    }
    std::vector<SFinding> rest;
    for (const SFinding& finding : run.findings)
    {
        rest.push_back({finding.kind, finding.name, finding.advice});
        for (const SSite& site : finding.sites)
        {
            if (!marker.IsInScan(finding, site))
            {
                rest.back().sites.emplace_back(site).ran = true;
            }
        }
    }
    std::erase_if(rest, [](const SFinding& finding) { return finding.sites.empty(); });
    run.findings = std::move(rest);
}

} // namespace portcheck::source
