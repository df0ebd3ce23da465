#pragma once
#include <string>
#include <string_view>
#include <vector>

namespace earth
{

// Reads rows of cells as spreadsheets write them. A cell in quotes may hold separators and line ends.
class CCsvReader
{
public:
    CCsvReader(std::string_view text, char separator)
        : m_rest(text)
        , m_separator(separator)
    {
    }

    // Trims the cells, and passes over empty rows and those that start with #. Returns false at the end.
    // Throws CValueError if a quote is never closed.
    bool ReadRow(std::vector<std::string>& cells);
    // Where the last row began.
    int GetLine() const { return m_rowLine; }

private:
    std::string ReadCell();

    std::string_view m_rest;
    char m_separator;
    int m_line = 1;
    int m_rowLine = 1;
};

std::string TrimCell(std::string_view text);

} // namespace earth
