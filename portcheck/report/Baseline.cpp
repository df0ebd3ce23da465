#include "Baseline.h"

#include "Json.h"
#include "libchapter3/base/Text.h"
#include "portcheck/model/Rules.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace portcheck
{
namespace
{
using Sites = std::vector<const SSite*>;

std::string ReadOptionalText(const Json& object, const char* key)
{
    const auto found = object.find(key);
    return found == object.end() || found->is_null() ? "" : found->get<std::string>();
}

SSite ReadSite(const Json& object)
{
    SSite site;
    site.file = object.at("file").is_null() ? "" : object.at("file").get<std::string>();
    site.line = site.file.empty() ? 0 : object.at("line").get<int>();
    site.code = ReadOptionalText(object, "code");
    site.module = ReadOptionalText(object, "module");
    return site;
}

// As the JSON has it, with the slashes of any system.
std::string NormalisePath(const std::string& path)
{
    std::string text = Json::parse(DumpJson(path, -1)).get<std::string>();
    std::replace(text.begin(), text.end(), '\\', '/');
    return "/" + text.substr(text.starts_with("./") ? 2 : 0);
}

// Then the path does not tell where the checkout lies.
bool IsBelowCurrentFolder(const std::string& normalised)
{
    return !normalised.starts_with("//") && !normalised.starts_with("/../") && normalised.find(':') != 2;
}

// "menu/draw.c" is not "hud/draw.c", though "/a/draw.c" may be "/b/draw.c" in another checkout.
bool MayBeOneFile(const std::string& first, const std::string& second)
{
    return (!IsBelowCurrentFolder(first) && !IsBelowCurrentFolder(second)) || first.ends_with(second) ||
           second.ends_with(first);
}

std::string GetFileName(const std::string& path)
{
    return path.substr(path.find_last_of("/\\") + 1);
}

size_t CountSharedEndParts(const std::string& first, const std::string& second)
{
    const auto end = std::mismatch(first.rbegin(), first.rend(), second.rbegin(), second.rend()).first;
    return static_cast<size_t>(std::count(first.rbegin(), end, '/'));
}

std::map<std::string, Sites> GroupByFile(const std::vector<SSite>& sites)
{
    std::map<std::string, Sites> byFile;
    for (const SSite& site : sites)
    {
        if (!site.file.empty())
        {
            byFile[site.file].push_back(&site);
        }
    }
    std::map<std::string, Sites> byPath;
    for (const auto& [file, group] : byFile)
    {
        Sites& all = byPath[NormalisePath(file)];
        all.insert(all.end(), group.begin(), group.end());
    }
    return byPath;
}

// Each old site excuses one of today's: one with the same text if there is one, else one that was edited.
void MatchInFile(const Sites& before, Sites now, std::set<const SSite*>& known)
{
    std::multiset<std::pair<std::string_view, int>> unused;
    for (const SSite* site : before)
    {
        unused.emplace(site->code, site->line);
    }
    for (const bool needsSameLine : {true, false})
    {
        std::erase_if(now, [&](const SSite* site) {
            const auto found = unused.lower_bound({site->code, needsSameLine ? site->line : 0});
            if (found == unused.end() || found->first != site->code ||
                (needsSameLine && found->second != site->line))
            {
                return false;
            }
            unused.erase(found);
            return known.insert(site).second;
        });
    }
    now.resize(std::min(now.size(), unused.size()));
    known.insert(now.begin(), now.end());
}

// A checkout may lie anywhere, so files of one name are paired by how much of the path's end they share.
void MatchFiles(const std::vector<SSite>& before, const std::vector<SSite>& now,
                std::set<const SSite*>& known)
{
    std::map<std::string, Sites> oldFiles = GroupByFile(before);
    std::map<std::string, Sites> newFiles = GroupByFile(now);
    std::multimap<std::string, std::string> oldPathsByName;
    for (const auto& [path, sites] : oldFiles)
    {
        oldPathsByName.emplace(GetFileName(path), path);
    }
    std::multimap<size_t, std::pair<const std::string*, std::string>, std::greater<>> pairs;
    for (const auto& [path, sites] : newFiles)
    {
        const auto [first, last] = oldPathsByName.equal_range(GetFileName(path));
        for (auto old = first; old != last; ++old)
        {
            const bool isSame = old->second == path;
            if (isSame || (!oldFiles.contains(path) && MayBeOneFile(old->second, path)))
            {
                pairs.insert(
                    {isSame ? SIZE_MAX : CountSharedEndParts(old->second, path), {&old->second, path}});
            }
        }
    }
    for (const auto& [likeness, paths] : pairs)
    {
        if (oldFiles.contains(*paths.first) && newFiles.contains(paths.second))
        {
            MatchInFile(oldFiles.extract(*paths.first).mapped(), newFiles.extract(paths.second).mapped(),
                        known);
        }
    }
}

// Offsets change with every build, so where either side has no lines the module's name must do.
void MatchModules(const std::vector<SSite>& before, const std::vector<SSite>& now,
                  std::set<const SSite*>& known)
{
    std::set<std::string> all;
    std::set<std::string> withoutLines;
    for (const SSite& site : before)
    {
        all.insert(GetFileName(site.module));
        if (site.file.empty())
        {
            withoutLines.insert(GetFileName(site.module));
        }
    }
    for (const SSite& site : now)
    {
        const bool isFromScan = !site.file.empty() && site.module.empty();
        if (!isFromScan && (site.file.empty() ? all : withoutLines).contains(GetFileName(site.module)))
        {
            known.insert(&site);
        }
    }
}
} // namespace

CBaseline::CBaseline(const std::string& json)
{
    const auto limitDepth = [](int depth, Json::parse_event_t, Json&) {
        return depth < 20 ? true : throw std::runtime_error("it is not a JSON report of portcheck");
    };
    try
    {
        // Windows PowerShell's > writes UTF-16.
        const Json report = Json::parse(chapter3::NarrowText(json), limitDepth);
        for (const Json& finding : report.at("findings").get_ref<const Json::array_t&>())
        {
            std::vector<SSite>& sites = m_sitesByName[finding.at("name").get<std::string>()];
            for (const Json& site : finding.value("sites", Json::array()))
            {
                sites.push_back(ReadSite(site));
            }
            m_coversAnyLackOfVao |=
                sites.empty() && ReadOptionalText(finding, "advice") == rule::DRAW_WITH_NO_VAO.adviceId;
        }
    }
    catch (const Json::exception& error)
    {
        const std::string_view text = error.what(); // after an id in brackets
        throw std::runtime_error("it is not a JSON report of portcheck: " +
                                 std::string(text.substr(text.find(' ') + 1, 200)));
    }
}

void CBaseline::LeaveOutOf(SReport& report) const
{
    size_t count = 0;
    for (SFinding& finding : report.findings)
    {
        const bool isCovered = m_coversAnyLackOfVao && finding.advice->id == rule::DRAW_WITH_NO_VAO.adviceId;
        const auto found = m_sitesByName.find(isCovered ? rule::DRAW_WITH_NO_VAO.name : finding.name);
        if (found == m_sitesByName.end())
        {
            continue;
        }
        std::set<const SSite*> known;
        MatchFiles(found->second, finding.sites, known);
        MatchModules(found->second, finding.sites, known);
        std::vector<SSite> fresh;
        for (const SSite& site : finding.sites)
        {
            if (!found->second.empty() && !known.contains(&site))
            {
                fresh.push_back(site);
            }
        }
        count += finding.sites.size() - fresh.size();
        finding.sites = std::move(fresh);
    }
    std::erase_if(report.findings, [](const SFinding& finding) { return finding.sites.empty(); });
    report.sitesInBaseline = count;
}

} // namespace portcheck
