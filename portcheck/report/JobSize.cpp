#include "Writers.h"

#include <algorithm>

namespace portcheck
{
namespace
{
using Tally = std::pair<std::string_view, uint64_t>;

std::string FormatTable(const std::string& heading, const std::vector<Tally>& rows)
{
    std::string text = rows.empty() ? "" : "\n" + heading + "\n";
    for (const auto& [name, count] : rows)
    {
        const std::string number = std::to_string(count);
        text += std::string(8 - std::min<size_t>(number.size(), 7), ' ') + number + "  " +
                MakePrintable(std::string(name)) + "\n";
    }
    return text;
}
} // namespace

std::string FormatJobSize(const std::vector<SFinding>& findings)
{
    constexpr size_t MAX_FILES = 10;
    std::vector<Tally> topics;
    std::map<std::string_view, uint64_t> usesByFile;
    uint64_t total = 0;
    for (const SFinding& finding : findings)
    {
        if (topics.empty() || topics.back().first != finding.advice->topic)
        {
            topics.emplace_back(finding.advice->topic, 0);
        }
        for (const SSite& site : finding.sites)
        {
            // The count of a site that only a run saw says how often it ran, not how much there is to edit.
            const uint64_t count = site.file.empty() || !site.module.empty() ? 1 : site.count;
            topics.back().second += count;
            usesByFile[site.file] += count;
            total += count;
        }
    }
    usesByFile.erase("");
    std::vector<Tally> files(usesByFile.begin(), usesByFile.end());
    std::stable_sort(files.begin(), files.end(),
                     [](const Tally& first, const Tally& second) { return first.second > second.second; });
    files.resize(std::min(files.size(), MAX_FILES));
    return FormatTable(CountOf(total, "use") + " to port, in " + CountOf(usesByFile.size(), "file"), topics) +
           FormatTable("The files with the most", files);
}

} // namespace portcheck
