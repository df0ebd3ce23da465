#include "Edits.h"

#include <algorithm>
#include <cstdint>
#include <set>
#include <tuple>

namespace portcheck::convert
{
namespace
{
constexpr size_t NOWHERE = std::string::npos;
} // namespace

void CEdits::Insert(size_t offset, std::string text)
{
    m_edits.push_back({offset, offset, std::move(text), 0});
}

void CEdits::InsertLines(size_t offset, std::string_view lines)
{
    Insert(offset, std::string(FindIndent(offset) == offset || lines.empty() ? "" : "\n").append(lines));
}

void CEdits::Replace(size_t start, size_t end, std::string text)
{
    m_edits.push_back({start, end, std::move(text), PTRDIFF_MAX});
}

void CEdits::Wrap(size_t start, size_t end, const std::string& before, std::string after)
{
    // At one place, what closes comes first and from the inside out; then what opens, from the outside in.
    const ptrdiff_t age = std::ssize(m_edits) + 1;
    m_edits.push_back({start, start, before, PTRDIFF_MAX - age, false, std::to_string(end) + after});
    m_edits.push_back({end, end, std::move(after), PTRDIFF_MIN + age, false, std::to_string(start) + before});
}

void CEdits::Remove(size_t start, size_t end, std::string remainder)
{
    const size_t lineStart = FindIndent(start);
    const size_t lineEnd = SkipLineEnd(end);
    const bool isAlone = lineStart != NOWHERE && lineEnd != NOWHERE && remainder.empty();
    m_edits.push_back(
        {isAlone ? lineStart : start, isAlone ? lineEnd : end, std::move(remainder), PTRDIFF_MAX, true});
}

void CEdits::Merge(const CEdits& other)
{
    std::multiset<std::tuple<size_t, size_t, std::string, std::string>> own;
    for (const SEdit& edit : m_edits)
    {
        own.emplace(edit.start, edit.end, edit.text, edit.otherHalf);
    }
    for (const SEdit& edit : other.m_edits)
    {
        if (own.extract({edit.start, edit.end, edit.text, edit.otherHalf}).empty())
        {
            m_edits.push_back(edit);
        }
    }
}

std::vector<bool> CEdits::MarkChanged() const
{
    std::vector<bool> isChanged(m_text.size());
    for (const SEdit& edit : m_edits)
    {
        std::fill_n(isChanged.begin() + static_cast<ptrdiff_t>(edit.start), edit.end - edit.start, true);
    }
    return isChanged;
}

std::string CEdits::Apply(std::vector<SLoss>& losses)
{
    // Of two that start together, the longer holds the other.
    std::ranges::stable_sort(m_edits, {},
                             [](const SEdit& edit) { return std::tuple(edit.start, edit.order, ~edit.end); });
    const size_t at = m_text.find_first_of("\r\n");
    const std::string_view lineEnd = at == NOWHERE ? "\n" : m_text.substr(at, SkipLineEnd(at) - at);
    std::string result;
    size_t done = 0;
    bool wasRemoval = false;
    size_t counted = 0;
    int line = 1;
    for (const SEdit& edit : m_edits)
    {
        if (edit.start >= done)
        {
            result.append(m_text, done, edit.start - done);
            for (const char& character : edit.text)
            {
                result += character == '\n' ? lineEnd : std::string_view(&character, 1);
            }
            done = edit.end;
            wasRemoval = edit.isRemoval;
        }
        else if (!wasRemoval || edit.end > done)
        {
            for (; counted < edit.start; ++counted)
            {
                line += m_text[counted] == '\n' || (m_text[counted] == '\r' && m_text[counted + 1] != '\n');
            }
            losses.push_back({line, edit.text});
        }
    }
    return result.append(m_text, done);
}

size_t CEdits::FindIndent(size_t offset) const
{
    const size_t start = m_text.substr(0, offset).find_last_not_of(" \t") + 1;
    return start == 0 || m_text[start - 1] == '\n' || m_text[start - 1] == '\r' ? start : NOWHERE;
}

size_t CEdits::FindNextLine(size_t offset) const
{
    while (offset < m_text.size() && m_text[offset] != '\n' && m_text[offset] != '\r')
    {
        const std::string_view rest = m_text.substr(offset);
        offset += rest.starts_with("/*")   ? std::min(rest.find("*/", 2), rest.size() - 2) + 2
                  : rest.starts_with("//") ? std::min(rest.find_first_of("\r\n"), rest.size())
                                           : 1;
    }
    return std::min(SkipLineEnd(offset), m_text.size());
}

// Where the next line begins, if only blanks come before it.
size_t CEdits::SkipLineEnd(size_t offset) const
{
    const size_t end = std::min(m_text.find_first_not_of(" \t", offset), m_text.size());
    for (const std::string_view lineEnd : {"\r\r\n", "\r\n", "\n", "\r"})
    {
        if (m_text.substr(end).starts_with(lineEnd))
        {
            return end + lineEnd.size();
        }
    }
    return NOWHERE;
}

} // namespace portcheck::convert
