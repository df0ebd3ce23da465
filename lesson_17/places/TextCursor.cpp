#include "TextCursor.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <sstream>

namespace earth
{

bool CTextCursor::Take(std::initializer_list<std::string_view> words)
{
    const auto toLower = [](char c) { return c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c; };
    for (const std::string_view word : words)
    {
        const std::string_view next = m_rest.substr(0, word.size());
        if (std::equal(next.begin(), next.end(), word.begin(), word.end(),
                       [&](char left, char right) { return toLower(left) == toLower(right); }))
        {
            m_rest.remove_prefix(word.size());
            return true;
        }
    }
    return false;
}

bool CTextCursor::SkipSpaces()
{
    const size_t before = m_rest.size();
    // Text copied from a web page may have no-break spaces.
    while (Take({" ", "\t", "\r", "\n", "\u00A0", "\u202F"}))
    {
    }
    return m_rest.size() != before;
}

std::string_view CTextCursor::TakeDigits()
{
    const std::string_view digits = m_rest.substr(0, m_rest.find_first_not_of("0123456789"));
    m_rest.remove_prefix(digits.size());
    return digits;
}

std::optional<int> CTextCursor::TakeInteger()
{
    const std::string_view digits = TakeDigits();
    int value = 0;
    const std::errc error = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec;
    if (error == std::errc::result_out_of_range)
    {
        throw CValueError("the number is too large");
    }
    return error == std::errc() ? std::optional(value) : std::nullopt;
}

int CTextCursor::TakeSign()
{
    return Take({"-", "\u2212"}) ? -1 : int(Take({"+"}));
}

std::optional<double> CTextCursor::TakeDecimal()
{
    CTextCursor ahead = *this;
    std::string text(ahead.TakeDigits());
    if (ahead.Take({"."}))
    {
        text += "." + std::string(ahead.TakeDigits());
    }
    std::istringstream stream(text);
    stream.imbue(std::locale::classic());
    double value = 0;
    if (!(stream >> value))
    {
        return std::nullopt;
    }
    *this = ahead;
    return value;
}

std::optional<double> CTextCursor::TakeScientific()
{
    const std::optional<double> value = TakeDecimal();
    CTextCursor ahead = *this;
    if (!value || !ahead.Take({"e"}))
    {
        return value;
    }
    const double direction = ahead.TakeSign() < 0 ? -1 : 1;
    const std::optional<double> exponent = CTextCursor(ahead.TakeDigits()).TakeDecimal();
    if (!exponent)
    {
        return value;
    }
    *this = ahead;
    return *value * std::pow(10.0, direction * *exponent);
}

bool CTextCursor::IsAtEnd()
{
    SkipSpaces();
    return m_rest.empty();
}

} // namespace earth
