#include "Finding.h"

#include "Target.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <tuple>
#include <utility>

namespace portcheck
{
namespace
{
// What tells two sites apart. A line that was compiled to several calls is one site.
auto GetPlace(const SSite& site)
{
    const bool hasLine = !site.file.empty();
    return std::tuple(std::string_view(hasLine ? site.file : site.module), site.line, site.shaderLine,
                      hasLine ? 0 : site.offset, site.module.empty(), std::string_view(site.via),
                      std::string_view(site.note));
}

// Sorting pointers takes far less memory than an index of a million sites would, and they come nearly sorted.
void MergeRepeats(std::vector<SSite>& sites)
{
    std::vector<SSite*> sorted(sites.size());
    std::transform(sites.begin(), sites.end(), sorted.begin(), [](SSite& site) { return &site; });
    std::stable_sort(sorted.begin(), sorted.end(), [](const SSite* first, const SSite* second) {
        return GetPlace(*first) < GetPlace(*second);
    });
    for (size_t i = sorted.size() - 1; i > 0; --i)
    {
        if (GetPlace(*sorted[i - 1]) == GetPlace(*sorted[i]))
        {
            sorted[i - 1]->count += std::exchange(sorted[i]->count, 0);
        }
    }
    std::erase_if(sites, [](const SSite& site) { return site.count == 0; });
}
} // namespace

std::string_view GetName(Kind kind)
{
    constexpr std::array NAMES = {"function", "enum", "state", "glsl", "error"};
    return NAMES.at(static_cast<size_t>(kind));
}

std::string SSite::Describe() const
{
    if (!file.empty())
    {
        return file + ":" + std::to_string(line);
    }
    char digits[16];
    const std::string hex(digits, std::to_chars(digits, std::end(digits), offset, 16).ptr);
    return !module.empty() ? module + "+0x" + hex : offset != 0 ? "0x" + hex : "unknown";
}

// Only ASCII is kept, so the text is the same in any encoding and after a trip through JSON.
std::string MakeCode(std::string_view line)
{
    constexpr size_t MAX_SIZE = 120;
    std::string code;
    for (size_t i = 0; i < line.size() && code.size() < MAX_SIZE; ++i)
    {
        if (line[i] > ' ' && line[i] <= '~')
        {
            code += line[i];
        }
    }
    return code;
}

uint64_t SFinding::CountUses() const
{
    uint64_t count = 0;
    for (const SSite& site : sites)
    {
        count += site.count;
    }
    return count;
}

void CFindings::Add(Kind kind, const std::string& name, const chapter3::SAdvice& advice, SSite site)
{
    const auto [finding, isNewName] = m_indexOfFinding.try_emplace({name, advice.id}, m_findings.size());
    if (isNewName)
    {
        m_findings.push_back({kind, name, &advice});
    }
    site.count = std::max<uint64_t>(site.count, 1);
    m_findings[finding->second].sites.push_back(std::move(site));
}

std::vector<SFinding> CFindings::Take()
{
    std::vector<SFinding> findings = std::move(m_findings);
    *this = {};
    for (SFinding& finding : findings)
    {
        MergeRepeats(finding.sites);
    }
    std::stable_sort(findings.begin(), findings.end(), [](const SFinding& first, const SFinding& second) {
        return GetRank(*first.advice) < GetRank(*second.advice);
    });
    return findings;
}

} // namespace portcheck
