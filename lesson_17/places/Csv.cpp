#include "Csv.h"

#include "TextCursor.h"

#include <algorithm>

namespace earth
{

std::string TrimCell(std::string_view text)
{
    for (size_t before = 0; before != text.size();)
    {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\n", "\u00A0", "\u200B", "\u202F"})
        {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return std::string(text);
}

bool CCsvReader::ReadRow(std::vector<std::string>& cells)
{
    while (!m_rest.empty())
    {
        cells.clear();
        m_rowLine = m_line;
        // "#1,..." may be a label, but "# ..." is a comment.
        if (m_rest.starts_with("# ") || m_rest.starts_with("#\n") || m_rest.starts_with("##"))
        {
            m_rest.remove_prefix(std::min(m_rest.find('\n'), m_rest.size()));
        }
        for (bool hasMore = true; hasMore; m_rest.remove_prefix(m_rest.empty() ? 0 : 1))
        {
            cells.push_back(TrimCell(ReadCell()));
            hasMore = m_rest.starts_with(m_separator);
        }
        ++m_line;
        if (std::any_of(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); }))
        {
            return true;
        }
    }
    return false;
}

std::string CCsvReader::ReadCell()
{
    std::string cell;
    m_rest.remove_prefix(std::min(m_rest.find_first_not_of(' '), m_rest.size()));
    // Within quotes, two quotes stand for one.
    for (bool isFirst = true; m_rest.starts_with('"'); isFirst = false)
    {
        const size_t close = m_rest.find('"', 1);
        if (close == std::string_view::npos)
        {
            throw CValueError("a quote is never closed");
        }
        cell.append(isFirst ? "" : "\"").append(m_rest.substr(1, close - 1));
        m_rest.remove_prefix(close + 1);
    }
    m_line += int(std::count(cell.begin(), cell.end(), '\n'));
    const std::string_view plain = m_rest.substr(0, m_rest.find_first_of(std::string{m_separator, '\n'}));
    m_rest.remove_prefix(plain.size());
    return cell.append(plain);
}

} // namespace earth
