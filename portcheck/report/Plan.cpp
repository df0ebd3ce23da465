#include "Plan.h"

#include "Work.h"
#include "portcheck/model/LibraryAdvice.h"
#include "portcheck/model/Wording.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <sstream>

namespace portcheck
{
namespace
{
using Lines = std::span<const SLineToChange>;

std::string FormatAdvice(const chapter3::SAdvice& advice)
{
    return "  " + std::string(advice.meaning) + "\n  " + std::string(advice.replacement) + "\n";
}

// For a library's calls, the user's line has the library, and not those names.
std::string GetLabel(const SUseOnLine& use)
{
    const std::string& via = use.site->via;
    return via.empty()                            ? use.finding->name
           : IsAboutLibrary(*use.finding->advice) ? "a call of " + via
                                                  : use.finding->name + " via " + via;
}

std::string JoinDistinct(const std::vector<std::string>& items)
{
    std::set<std::string_view> seen;
    std::string text;
    for (const std::string& item : items)
    {
        text += !seen.insert(item).second ? "" : text.empty() ? item : ", " + item;
    }
    return text;
}

// The place comes first, as in a compiler's message, so that an editor can jump there.
std::string FormatLine(const SLineToChange& line)
{
    std::vector<std::string> labels;
    std::vector<std::string> ids;
    std::set<std::string> notes;
    std::optional<bool> ran;
    for (const SUseOnLine& use : line.uses)
    {
        labels.push_back(GetLabel(use));
        ids.emplace_back(use.finding->advice->id);
        ran = ran == true || !use.site->ran ? ran : use.site->ran;
        if (!use.site->note.empty())
        {
            notes.insert(use.site->note);
        }
    }
    std::string text =
        line.GetSite().Describe() + ": " + JoinDistinct(labels) + " [" + JoinDistinct(ids) + "]";
    text = "    " + MakePrintable(text) + (!ran ? "\n" : *ran ? ", ran\n" : ", did not run\n");
    for (const std::string& note : notes)
    {
        std::istringstream stream(note);
        for (std::string row; std::getline(stream, row);)
        {
            text += "        " + MakePrintable(row) + "\n";
        }
    }
    return text;
}

std::string DescribeSize(size_t counted, size_t all)
{
    return CountOf(counted, "line") +
           (all == counted ? "" : ", and " + std::to_string(all - counted) + " more in tables of vertices");
}

std::string FormatLines(Lines lines)
{
    std::string text;
    for (auto line = lines.begin(); line != lines.end();)
    {
        const auto end =
            std::find_if(line, lines.end(), [](const SLineToChange& next) { return !next.isInTable; });
        text += line == end ? FormatLine(*line)
                            : "    " + MakePrintable(line->GetSite().Describe()) + ": " +
                                  CountOf(end - line, "more line") + " of vertices, to line " +
                                  std::to_string((end - 1)->GetSite().line) + "\n";
        line = line == end ? line + 1 : end;
    }
    return text;
}

// Returns nullptr outside the functions.
const SFunctionSpan* FindFunction(std::span<const SFunctionSpan> functions, const SLineToChange& line)
{
    const int number = line.GetSite().line;
    const auto found =
        std::partition_point(functions.begin(), functions.end(),
                             [&](const SFunctionSpan& function) { return function.lastLine < number; });
    return found != functions.end() && found->firstLine <= number ? &*found : nullptr;
}

std::string FormatFile(const SFileToChange& file, std::span<const SFunctionSpan> functions)
{
    if (file.path.empty())
    {
        return "\nAt unknown lines: " + CountOf(file.lines.size(), "place") + "\n" + FormatLines(file.lines);
    }
    std::string text = "\n" + MakePrintable(std::string(file.path)) + ": " +
                       DescribeSize(CountLines(file.lines), file.lines.size()) + "\n";
    for (auto start = file.lines.begin(), end = start; start != file.lines.end(); start = end)
    {
        const SFunctionSpan* function = FindFunction(functions, *start);
        end = std::find_if(start, file.lines.end(), [&](const SLineToChange& line) {
            return FindFunction(functions, line) != function;
        });
        const Lines lines(start, end);
        if (!functions.empty())
        {
            text += "  " + (function ? function->name : "Outside the functions") + ": " +
                    DescribeSize(CountLines(lines), lines.size()) + "\n";
        }
        text += FormatLines(lines);
    }
    return text;
}
} // namespace

std::string FormatLibraries(const std::vector<SFinding>& findings)
{
    constexpr size_t MAX_LINES = 10;
    std::string text;
    for (const chapter3::SAdvice& advice : LIBRARY_ADVICE)
    {
        std::vector<SFinding> ofLibrary;
        std::copy_if(findings.begin(), findings.end(), std::back_inserter(ofLibrary),
                     [&](const SFinding& finding) { return finding.advice == &advice; });
        text += ofLibrary.empty() ? "" : "\n" + FormatAdvice(advice);
        size_t count = 0;
        for (const SFileToChange& file : ListFilesToChange(ofLibrary))
        {
            for (const SLineToChange& line : file.lines)
            {
                text += ++count <= MAX_LINES ? FormatLine(line) : "";
            }
        }
        text += count <= MAX_LINES
                    ? ""
                    : "    and " + CountOf(count - MAX_LINES, "more line") + ", which --by file lists\n";
    }
    return text.empty() ? "" : "\nLibraries that block the port\n" + text;
}

std::string FormatPlan(const std::vector<SFinding>& findings, const Outlines& outlines)
{
    std::string text;
    size_t counted = 0;
    size_t all = 0;
    size_t fileCount = 0;
    for (const SFileToChange& file : ListFilesToChange(findings))
    {
        const auto outline = outlines.find(file.path);
        text +=
            FormatFile(file, outline == outlines.end() ? std::span<const SFunctionSpan>() : outline->second);
        counted += file.path.empty() ? 0 : CountLines(file.lines);
        all += file.path.empty() ? 0 : file.lines.size();
        fileCount += file.path.empty() ? 0 : 1;
    }
    text.insert(0, fileCount == 0 ? ""
                                  : "\nTo change in " + CountOf(fileCount, "file") + ": " +
                                        DescribeSize(counted, all) + "\n");
    const chapter3::SAdvice* previous = nullptr;
    for (const SFinding& finding : findings)
    {
        if (finding.advice != previous && !IsAboutLibrary(*finding.advice))
        {
            text += previous ? "\n" : "\nWhat to write instead, in the order of the tutorial\n\n";
            previous = finding.advice;
            text += "  [" + std::string(previous->id) + "] " + chapter3::GetTutorialLink(*previous) + "\n" +
                    FormatAdvice(*previous);
        }
    }
    return text;
}

} // namespace portcheck
