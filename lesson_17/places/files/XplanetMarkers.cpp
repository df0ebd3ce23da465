// A line is a latitude, a longitude, a label in quotes or braces, and KEY=VALUE words. # starts a comment.
#include "ColumnTitle.h"
#include "Csv.h"
#include "MarkerRows.h"
#include <lesson_17/places/PlaceText.h>

#include <algorithm>

namespace earth
{
namespace
{
// Returns whether anything but a comment is left.
bool SkipToWord(std::string_view& line)
{
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return !line.empty() && line.front() != '#';
}

std::string_view TakeWord(std::string_view& line)
{
    return SkipToWord(line) ? TakeUpTo(line, " \t#") : std::string_view();
}

bool IsPlainNumber(std::string_view word)
{
    return !word.empty() && word.find_first_not_of("+-.0123456789") == std::string_view::npos;
}

bool IsXplanet(std::string_view text)
{
    std::string_view line;
    while (!text.empty() && !SkipToWord(line))
    {
        line = TakeLine(text);
    }
    SkipToWord(line);
    // With tabs alone, and nothing else of xplanet's, it is a spreadsheet's.
    const bool isTable =
        line.find('\t') != std::string_view::npos && line.find_first_of("\"{=#") == std::string_view::npos;
    return line.starts_with("position=") ||
           (!isTable && IsPlainNumber(TakeWord(line)) && IsPlainNumber(TakeWord(line)));
}

void ReadXplanetLine(std::string_view line, CMarkerRows& rows)
{
    std::vector<std::string> bare; // the coordinates, and the words of a label without quotes
    std::vector<std::string> quoted;
    bool hasClock = false;
    while (SkipToWord(line))
    {
        if (const char open = line.front(); open == '"' || open == '{')
        {
            line.remove_prefix(1);
            quoted.emplace_back(TakeUpTo(line, open == '"' ? "\"" : "}"));
            if (line.empty())
            {
                throw CValueError("the label is never closed");
            }
            line.remove_prefix(1);
            continue;
        }
        const std::string_view word = TakeWord(line);
        if (word.starts_with("position="))
        {
            rows.LeaveOut("a marker at a pixel, the sun or a moon");
            return;
        }
        hasClock |= word.starts_with("timezone=");
        if (word.find('=') == std::string_view::npos)
        {
            bare.emplace_back(word);
        }
    }
    bare.resize(std::max<size_t>(bare.size(), 2));
    std::string label;
    for (const std::vector<std::string>& words : {quoted, {bare.begin() + 2, bare.end()}})
    {
        for (const std::string& word : words)
        {
            const bool mayBeCoordinate = word.size() == 1 &&
                                         quoted.size() + bare.size() > 2 + size_t(!quoted.empty()) &&
                                         !ReadDirections(word).empty();
            if (mayBeCoordinate || (label.empty() && quoted.empty() && IsPlainNumber(word)))
            {
                throw CValueError(
                    QuoteText(word) +
                    " may be part of the place; give two signed numbers, and one label in quotes");
            }
            label += (label.empty() ? "" : " ") + word;
        }
    }
    try
    {
        // With a time zone, xplanet makes a clock of the codes from the first % on.
        rows.Add(ParseDegrees(bare[0] + " " + bare[1]),
                 label.substr(0, hasClock ? label.find('%') : label.size()));
    }
    catch (const CValueError& error)
    {
        throw CValueError("cannot take " + QuoteText(bare[0] + " " + bare[1]) + ": " + error.what());
    }
}
} // namespace

bool TryXplanetMarkers(std::string_view text, CMarkerRows& rows)
{
    if (!IsXplanet(text))
    {
        return false;
    }
    for (int number = 1; !text.empty(); ++number)
    {
        rows.MoveTo(number);
        std::string_view line = TakeLine(text);
        SkipToWord(line) ? ReadXplanetLine(line, rows) : CheckComment(line, "yx");
    }
    return true;
}

} // namespace earth
