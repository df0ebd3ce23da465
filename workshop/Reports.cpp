#include "Reports.h"

#include <algorithm>
#include <libchapter3/base/Text.h>
#include <libchapter3/base/detail/JsonValue.h>
#include <portcheck/model/Wording.h>

namespace tutor
{
using portcheck::MakePrintable;

namespace
{
std::string Wrap(const std::string& paragraph, const std::string& indent = "", bool keepsCode = false)
{
    constexpr size_t WIDTH = 80;
    std::string text;
    std::string line;
    for (const std::string& word : SplitAt(MakePrintable(paragraph), " "))
    {
        const bool isInCode = keepsCode && std::ranges::count(line, '`') % 2 != 0;
        if (!line.empty() && !isInCode && line.size() + 1 + word.size() > WIDTH)
        {
            text += line + '\n';
            line.clear();
        }
        line += (line.empty() ? indent : " ") + word;
    }
    return text + line + '\n';
}

std::string Indent(const std::string& text)
{
    std::string indented;
    for (const std::string& line : SplitAt(text, "\n"))
    {
        indented += Trim(line).empty() ? "" : "    " + MakePrintable(line.substr(0, 300)) + '\n';
    }
    return indented;
}

std::string FormatPlace(const SRemark& remark)
{
    return remark.line == 0 ? "" : "earth.cpp:" + std::to_string(remark.line) + ": ";
}

std::string FormatRemark(const std::string& opening, const SRemark& remark)
{
    const size_t end = std::min(remark.fact.find('\n'), remark.fact.size());
    return Wrap(opening + FormatPlace(remark) + remark.fact.substr(0, end)) + Indent(remark.code) +
           Indent(remark.fact.substr(end)) + (remark.advice.empty() ? "" : Wrap(remark.advice, "  "));
}

// On one line.
std::string FormatReason(const SFailure& failure)
{
    const auto format = [](const SRemark& remark) {
        return FormatPlace(remark) + remark.fact.substr(0, 600) +
               (remark.advice.empty() ? "" : ' ' + remark.advice);
    };
    return MakePrintable(format(failure.what) +
                         (failure.likelyCause ? " Likely cause: " + format(*failure.likelyCause) : ""));
}

std::string QuoteCell(const std::string& text)
{
    std::string cell = "\"";
    for (const char letter : MakePrintable(chapter3::IsUtf8(text) ? text : chapter3::DecodeText(text).utf8))
    {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell + '"';
}

// A spreadsheet runs =1+1, and changes 007, TRUE and Mar1, in quotes too.
bool WouldSpreadsheetChange(std::string name)
{
    std::ranges::transform(name, name.begin(),
                           [](char c) { return c >= 'A' && c <= 'Z' ? char(c + 32) : c; });
    const std::string word = name.substr(0, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    if (word.empty())
    {
        return name.find_first_of("./") != 0 ? name.empty() || static_cast<unsigned char>(name[0]) < 0x80
                                             : name.find_first_of("0123456789") == 1 && name[0] == '.';
    }
    constexpr std::string_view MONTHS =
        " january february march april may june july august september october november december";
    return name == "true" || name == "false" ||
           (word.size() >= 3 && word != name && MONTHS.find(' ' + word) != std::string_view::npos &&
            name.find_first_not_of("0123456789 -/.,", word.size()) == std::string::npos);
}
} // namespace

std::string FormatMarkdown(const std::string& text)
{
    std::string formatted;
    for (const std::string& line : SplitAt(text, "\n"))
    {
        formatted += line.starts_with("    ") ? line + '\n' : Wrap(line, "", true);
    }
    return formatted;
}

std::string FormatTaskList(const SVerdict& verdict)
{
    std::string text;
    for (int task = 0; task < TASK_COUNT; ++task)
    {
        const char* state = verdict.breakage ? "blocked" : verdict.leftovers[task] ? "to do  " : "passed ";
        text += std::string("  ") + state + "  " + std::to_string(task) + "  " + GetTask(task).title + '\n';
    }
    return text;
}

std::string FormatFailure(const SFailure& failure)
{
    if (failure.what.id == "compiler") // whose own words have the place and the line
    {
        const std::string place = failure.what.code.empty() ? "" : FormatPlace(failure.what);
        return place + "The file does not build.\n" + Indent(failure.what.code) + Indent(failure.output);
    }
    const std::string text = FormatRemark("", failure.what) +
                             (failure.output.empty() ? "" : "  It printed:\n" + Indent(failure.output));
    return text + (failure.likelyCause ? '\n' + FormatRemark("Likely cause: ", *failure.likelyCause) : "");
}

std::string FormatAsJson(const SVerdict& verdict)
{
    using chapter3::Json;
    const auto describe = [](const SRemark& remark) {
        return Json{{"id", remark.id}, {"line", remark.line != 0 ? Json(remark.line) : Json()}};
    };
    Json tasks = Json::array();
    for (int task = 0; task < TASK_COUNT; ++task)
    {
        const SFailure* failure = verdict.FindFailure(task);
        tasks.push_back(
            {{"number", task},
             {"title", GetTask(task).title},
             {"passed", failure == nullptr},
             {"reason", failure ? FormatReason(*failure) : ""},
             {"failure", failure ? describe(failure->what) : Json()},
             {"likely_cause", failure && failure->likelyCause ? describe(*failure->likelyCause) : Json()}});
    }
    return chapter3::DumpJson({{"version", 1}, {"passed", verdict.CountPassed()}, {"tasks", tasks}}, 2) +
           '\n';
}

std::string FormatCsvHeader()
{
    std::string header = "submission,passed,";
    for (int task = 0; task < TASK_COUNT; ++task)
    {
        header += "task" + std::to_string(task) + ',';
    }
    return header + "reason\n";
}

std::string FormatCsvRow(const std::string& path, const SVerdict& verdict)
{
    // With ./ before it, the name is still the path.
    std::string row = QuoteCell((WouldSpreadsheetChange(path) ? "./" : "") + path) + ',' +
                      std::to_string(verdict.CountPassed()) + ',';
    for (int task = 0; task < TASK_COUNT; ++task)
    {
        row += verdict.FindFailure(task) == nullptr ? "1," : "0,";
    }
    const int first = verdict.FindFirstTaskLeft();
    return row + (first < TASK_COUNT ? QuoteCell(FormatReason(*verdict.FindFailure(first))) : "") + '\n';
}

} // namespace tutor
