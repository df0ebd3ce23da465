#include "Work.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace portcheck
{
namespace
{
// A call that a run could not place is known by its address.
auto GetPlace(const SUseOnLine& use)
{
    const SSite& site = *use.site;
    return site.file.empty() ? std::tuple(std::string_view(site.module), site.offset)
                             : std::tuple(std::string_view(), static_cast<uint64_t>(site.line));
}

bool IsVertex(const SUseOnLine& use)
{
    const std::string_view id = use.finding->advice->id;
    return use.finding->kind != Kind::Glsl &&
           (id == "immediate-mode" || id == "fixed-attribute" || id == "quads");
}

void GroupIntoLines(SFileToChange& file)
{
    constexpr size_t LINES_BEFORE_TABLE = 10;
    constexpr int MAX_STEP_IN_TABLE = 3; // which leaves room for a blank line and a comment
    std::stable_sort(
        file.uses.begin(), file.uses.end(),
        [](const SUseOnLine& first, const SUseOnLine& second) { return GetPlace(first) < GetPlace(second); });
    size_t stretch = 0;
    for (auto start = file.uses.begin(), end = start; start != file.uses.end(); start = end)
    {
        end = std::find_if(start, file.uses.end(),
                           [&](const SUseOnLine& use) { return GetPlace(use) != GetPlace(*start); });
        const bool follows = !file.lines.empty() && !file.path.empty() &&
                             start->site->line - file.lines.back().GetSite().line <= MAX_STEP_IN_TABLE;
        stretch = !std::all_of(start, end, IsVertex) ? 0 : follows ? stretch + 1 : 1;
        file.lines.push_back({{start, end}, stretch > LINES_BEFORE_TABLE});
    }
}
} // namespace

size_t CountLines(std::span<const SLineToChange> lines)
{
    return std::count_if(lines.begin(), lines.end(),
                         [](const SLineToChange& line) { return !line.isInTable; });
}

std::vector<SFileToChange> ListFilesToChange(const std::vector<SFinding>& findings)
{
    std::map<std::string_view, SFileToChange> filesByPath;
    for (const SFinding& finding : findings)
    {
        for (const SSite& site : finding.sites)
        {
            filesByPath[site.file].uses.push_back({&finding, &site});
        }
    }
    std::multimap<size_t, SFileToChange*, std::greater<>> filesBySize;
    for (auto& [path, file] : filesByPath)
    {
        file.path = path;
        GroupIntoLines(file);
        filesBySize.emplace(path.empty() ? 0 : CountLines(file.lines), &file);
    }
    std::vector<SFileToChange> files;
    files.reserve(filesBySize.size());
    for (const auto& [size, file] : filesBySize)
    {
        files.push_back(std::move(*file));
    }
    return files;
}

} // namespace portcheck
