#include "Baseline.h"

#include "Json.h"
#include "libchapter3/base/Text.h"
#include "portcheck/model/Rules.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <set>
#include <stdexcept>
#include <utility>

namespace portcheck
{
namespace
{
using Sites = std::vector<const SSite*>;
using Files = std::map<std::string, Sites>;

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

void RequireAllTaken(const Json& list)
{
    if (!list.get_ref<const Json::array_t&>().empty())
    {
        throw std::runtime_error("it is not a JSON report of portcheck: a list holds " +
                                 DumpJson(list[0]).substr(0, 40));
    }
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

std::string GetFileName(const std::string& path)
{
    return path.substr(path.find_last_of("/\\") + 1);
}

Files GroupByFile(const std::vector<SSite>& sites)
{
    Files byFile;
    for (const SSite& site : sites)
    {
        if (!site.file.empty())
        {
            byFile[site.file].push_back(&site);
        }
    }
    Files byPath;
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

// The old and the new files whose paths have one end.
struct SNamesakes
{
    std::vector<Files::value_type*> before;
    std::vector<Files::value_type*> now;
};

// "menu/draw.c" is not "hud/draw.c", though "/a/draw.c" may be "/b/draw.c" in another checkout. So two
// paths may be one file if either is all of their common end, or if both lie outside the current folder.
void MatchNamesakes(std::string_view end, const SNamesakes& files, std::set<const SSite*>& known)
{
    // A file that has been paired has no sites left.
    const auto pair = [&](const auto& takesOld, const auto& takesNew) {
        auto old = files.before.begin();
        for (Files::value_type* file : files.now)
        {
            old = std::find_if(old, files.before.end(), [&](const auto* other) {
                return !other->second.empty() && takesOld(other->first);
            });
            if (old != files.before.end() && !file->second.empty() && takesNew(file->first))
            {
                MatchInFile(std::exchange((*old)->second, {}), std::exchange(file->second, {}), known);
            }
        }
    };
    const auto isAny = [](const std::string&) { return true; };
    const auto isWhole = [&](const std::string& path) { return path == end; };
    const auto isOutside = std::not_fn(IsBelowCurrentFolder);
    pair(isWhole, isWhole);
    pair(isWhole, isAny);
    pair(isAny, isWhole);
    pair(isOutside, isOutside);
}

// A checkout may lie anywhere, so files are paired by the ends of their paths, the longest first.
void MatchFiles(const std::vector<SSite>& before, const std::vector<SSite>& now,
                std::set<const SSite*>& known)
{
    Files oldFiles = GroupByFile(before);
    Files newFiles = GroupByFile(now);
    std::map<std::pair<size_t, std::string_view>, SNamesakes, std::greater<>> filesByEnd;
    for (const auto& [files, side] :
         {std::pair(&oldFiles, &SNamesakes::before), {&newFiles, &SNamesakes::now}})
    {
        for (Files::value_type& file : *files)
        {
            const std::string_view path = file.first;
            for (size_t slash = 0; slash != path.npos; slash = path.find('/', slash + 1))
            {
                (filesByEnd[{path.size() - slash, path.substr(slash)}].*side).push_back(&file);
            }
        }
    }
    for (const auto& [end, namesakes] : filesByEnd)
    {
        MatchNamesakes(end.second, namesakes, known);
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

CBaseline::CBaseline(std::istream& json)
{
    constexpr int FINDING_DEPTH = 2;
    constexpr int SITE_DEPTH = 4;
    constexpr int MAX_DEPTH = 20;
    std::string keys[MAX_DEPTH];
    std::vector<SSite> sites;
    // Takes each site and finding as soon as it is complete. The parser drops what this returns false for.
    const auto take = [&](int depth, Json::parse_event_t event, Json& value) {
        if (depth >= MAX_DEPTH)
        {
            throw std::runtime_error("it is not a JSON report of portcheck");
        }
        if (event == Json::parse_event_t::key)
        {
            keys[depth] = value.get<std::string>();
            return depth != 1 || keys[1] == "findings";
        }
        if (event != Json::parse_event_t::object_end || keys[1] != "findings")
        {
            return true;
        }
        if (depth == SITE_DEPTH && keys[SITE_DEPTH - 1] == "sites")
        {
            sites.push_back(ReadSite(value));
        }
        else if (depth == FINDING_DEPTH)
        {
            RequireAllTaken(value.value("sites", Json::array()));
            m_coversAnyLackOfVao |=
                sites.empty() && ReadOptionalText(value, "advice") == rule::DRAW_WITH_NO_VAO.adviceId;
            std::vector<SSite>& all = m_sitesByName[value.at("name").get<std::string>()];
            std::move(sites.begin(), sites.end(), std::back_inserter(all));
            sites.clear();
        }
        return depth == 0;
    };
    try
    {
        // Windows PowerShell's > writes UTF-16, which begins with 0xFE or 0xFF.
        const Json rest = json.peek() < 0xFE
                              ? Json::parse(json, take)
                              : Json::parse(chapter3::NarrowText({std::istreambuf_iterator(json), {}}), take);
        RequireAllTaken(rest.at("findings"));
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
