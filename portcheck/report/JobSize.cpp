#include "Work.h"
#include "Writers.h"
#include "portcheck/model/LibraryAdvice.h"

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
    uint64_t total = 0;
    for (const SFinding& finding : findings)
    {
        const std::string_view topic = IsAboutLibrary(*finding.advice) ? "Libraries" : finding.advice->topic;
        if (topics.empty() || topics.back().first != topic)
        {
            topics.emplace_back(topic, 0);
        }
        for (const SSite& site : finding.sites)
        {
            // The count of a site that only a run saw says how often it ran, not how much there is to edit.
            const uint64_t count = site.file.empty() || !site.module.empty() ? 1 : site.count;
            topics.back().second += count;
            total += count;
        }
    }
    std::vector<Tally> files;
    for (const SFileToChange& file : ListFilesToChange(findings))
    {
        if (!file.path.empty())
        {
            files.emplace_back(file.path, CountLines(file.lines));
        }
    }
    const std::string heading = CountOf(total, "use") + " to port, in " + CountOf(files.size(), "file");
    files.resize(std::min(files.size(), MAX_FILES));
    return FormatTable(heading, topics) + FormatTable("The files with the most lines to change", files);
}

} // namespace portcheck
