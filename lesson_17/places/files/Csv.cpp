#include "Csv.h"

#include <lesson_17/places/Letters.h>
#include <lesson_17/places/TextCursor.h>

#include <algorithm>

namespace earth
{

const std::string& SCsvRow::At(size_t column) const
{
    static const std::string none;
    return column < cells.size() ? cells[column] : none;
}

bool CCsvReader::ReadRow(SCsvRow& row)
{
    constexpr size_t MAX_COLUMNS = 2000;
    while (!m_rest.empty())
    {
        const std::string_view start = m_rest;
        row.cells.clear();
        row.line = m_line;
        // "#1,..." may be a label, but "# ..." is a comment.
        row.isComment = start.starts_with("# ") || start.starts_with("#\n") || start.starts_with("##");
        for (bool hasMore = true; hasMore; m_rest.remove_prefix(m_rest.empty() ? 0 : 1))
        {
            row.cells.push_back(Trim(ReadCell(!row.isComment)));
            hasMore = m_rest.starts_with(m_separator);
            if (row.cells.size() > MAX_COLUMNS)
            {
                throw CValueError("the limit is " + std::to_string(MAX_COLUMNS) + " columns");
            }
        }
        row.text = start.substr(0, start.size() - m_rest.size());
        m_line += int(std::count(row.text.begin(), row.text.end(), '\n'));
        if (std::any_of(row.cells.begin(), row.cells.end(),
                        [](const std::string& cell) { return !cell.empty(); }))
        {
            return true;
        }
    }
    return false;
}

std::string CCsvReader::ReadCell(bool mayBeQuoted)
{
    std::string cell;
    m_rest.remove_prefix(std::min(m_rest.find_first_not_of(' '), m_rest.size()));
    // Within quotes, two quotes stand for one.
    for (bool isFirst = true; mayBeQuoted && m_rest.starts_with('"'); isFirst = false)
    {
        const size_t close = m_rest.find('"', 1);
        if (close == std::string_view::npos)
        {
            throw CValueError("a quote is never closed");
        }
        cell.append(isFirst ? "" : "\"").append(m_rest.substr(1, close - 1));
        m_rest.remove_prefix(close + 1);
    }
    const std::string_view plain = TakeUpTo(m_rest, std::string{m_separator, '\n'});
    // What seemed to close the cell was the start of another.
    if (cell.find('\n') != std::string::npos && !Trim(plain).empty())
    {
        throw CValueError("a quote is not closed on its line");
    }
    return cell.append(plain);
}

std::string_view TakeUpTo(std::string_view& text, std::string_view ends)
{
    const std::string_view part = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(part.size());
    return part;
}

std::string_view TakeLine(std::string_view& text)
{
    const std::string_view line = TakeUpTo(text, "\n");
    text.remove_prefix(text.empty() ? 0 : 1);
    return line;
}

std::vector<std::string> SplitPlainly(std::string_view line, char separator)
{
    std::vector<std::string> cells;
    for (bool hasMore = true; hasMore; line.remove_prefix(hasMore ? 1 : 0))
    {
        cells.push_back(Trim(TakeUpTo(line, {&separator, 1})));
        hasMore = !line.empty();
    }
    return cells;
}

} // namespace earth
