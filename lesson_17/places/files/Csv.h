#pragma once
#include <string>
#include <string_view>
#include <vector>

namespace earth
{

struct SCsvRow
{
    std::vector<std::string> cells; // trimmed
    std::string_view text;
    int line = 1; // where it begins
    bool isComment = false;

    // Empty past the end.
    const std::string& At(size_t column) const;
};

// Reads rows of cells as spreadsheets write them. A cell in quotes may hold separators and line ends.
class CCsvReader
{
public:
    CCsvReader(std::string_view text, char separator)
        : m_rest(text)
        , m_separator(separator)
    {
    }

    // Passes over empty rows, and returns false at the end. Throws CValueError if a quote is not closed.
    bool ReadRow(SCsvRow& row);

private:
    std::string ReadCell(bool mayBeQuoted);

    std::string_view m_rest;
    char m_separator;
    int m_line = 1;
};

// Takes the text up to the next of these characters, and leaves that one.
std::string_view TakeUpTo(std::string_view& text, std::string_view ends);
std::string_view TakeLine(std::string_view& text);
// Knows nothing of quotes.
std::vector<std::string> SplitPlainly(std::string_view line, char separator);

} // namespace earth
