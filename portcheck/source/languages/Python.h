#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

class CPython : public CFrontEnd
{
public:
    explicit CPython(std::string_view /*text*/)
    {
        syntax = {.findQuotes = FindQuotes, .comment = "#", .joiningBrackets = "()[]{}"};
        importWord = "import";
        hasOverloads = true;
    }

    bool IsDeclared(const SWindow& at) const override { return at.last.text == "def"; }

private:
    // Even in a raw string, a backslash keeps a quote from closing it.
    static SQuotes FindQuotes(std::string_view prefix, std::string_view text)
    {
        SQuotes quotes = FindPlainQuotes(prefix, text);
        quotes.isRaw = prefix.find_first_of("rR") != prefix.npos;
        return quotes;
    }
};

} // namespace portcheck::source
