#pragma once
#include <optional>
#include <stdexcept>
#include <string_view>

namespace earth
{

// A typed value is wrong. The message says why; the caller adds the option and an example.
class CValueError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

// Reads a typed value from left to right. Nothing here depends on the locale.
class CTextCursor
{
public:
    explicit CTextCursor(std::string_view text)
        : m_rest(text)
    {
        SkipSpaces();
    }

    // Takes the first of these that comes next, if any. ASCII letters match in either case.
    bool Take(std::initializer_list<std::string_view> words);
    // Returns whether there were any.
    bool SkipSpaces();
    std::string_view TakeDigits();
    // Throws CValueError if it is too large.
    std::optional<int> TakeInteger();
    // -1 for a minus, 1 for a plus, 0 for neither.
    int TakeSign();
    // Digits with or without a decimal point; no sign and no exponent.
    std::optional<double> TakeDecimal();
    // The same, with or without an exponent.
    std::optional<double> TakeScientific();
    // Whether only spaces are left.
    bool IsAtEnd();
    std::string_view GetRest() const { return m_rest; }

private:
    std::string_view m_rest;
};

} // namespace earth
