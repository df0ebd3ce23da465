#include "MarkerRows.h"
#include "PlaceText.h"

#include <algorithm>

// A line is a latitude, a longitude, a label in quotes or braces, and KEY=VALUE words. # starts a comment.
namespace earth
{
namespace
{
std::string_view TakeUpTo(std::string_view& text, std::string_view ends)
{
    const std::string_view part = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(part.size());
    return part;
}

// Returns whether anything but a comment is left.
bool SkipToWord(std::string_view& line)
{
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return !line.empty() && line.front() != '#';
}

std::string_view TakeLine(std::string_view& text)
{
    const std::string_view line = TakeUpTo(text, "\n");
    text.remove_prefix(text.empty() ? 0 : 1);
    return line;
}

std::string_view TakeWord(std::string_view& line)
{
    return SkipToWord(line) ? TakeUpTo(line, " \t#") : std::string_view();
}

void ReadXplanetLine(std::string_view line, SMarkerRows& rows)
{
    const std::string latitude(TakeWord(line));
    const std::string longitude(TakeWord(line));
    std::string label;
    bool hasClock = false;
    while (SkipToWord(line))
    {
        if (const char open = line.front(); open == '"' || open == '{')
        {
            line.remove_prefix(1);
            label += TakeUpTo(line, open == '"' ? "\"" : "}");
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
            throw CValueError("a marker with " + std::string(word) + " has no place on Earth");
        }
        hasClock |= word.starts_with("timezone=");
        label += word.find('=') == std::string_view::npos ? " " + std::string(word) : "";
    }
    try
    {
        // With a time zone, xplanet makes a clock of the codes from the first % on.
        rows.Add(ParsePlace(latitude + " " + longitude),
                 label.substr(0, hasClock ? label.find('%') : label.size()));
    }
    catch (const CValueError& error)
    {
        throw CValueError("cannot take '" + latitude + " " + longitude + "': " + error.what());
    }
}
} // namespace

bool IsXplanetMarkers(std::string_view text)
{
    std::string_view line;
    while (!text.empty() && !SkipToWord(line))
    {
        line = TakeLine(text);
    }
    const auto isNumber = [](std::string_view word) {
        return !word.empty() && word.find_first_not_of("+-.0123456789") == std::string_view::npos;
    };
    // With tabs alone, and nothing else of xplanet's, it is a spreadsheet's.
    const bool isTable =
        line.find('\t') != std::string_view::npos && line.find_first_of("\"{=#") == std::string_view::npos;
    return !isTable && isNumber(TakeWord(line)) && isNumber(TakeWord(line));
}

void ReadXplanetMarkers(std::string_view text, SMarkerRows& rows)
{
    for (; !text.empty(); ++rows.line)
    {
        if (std::string_view line = TakeLine(text); SkipToWord(line))
        {
            ReadXplanetLine(line, rows);
        }
    }
}

} // namespace earth
