#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

// C, C++ and Objective-C.
class CCFamily : public CFrontEnd
{
public:
    explicit CCFamily(std::string_view /*text*/)
    {
        syntax = {.findQuotes = FindQuotes, .hasDirectives = true, .continuesComments = true};
        hasOverloads = false;
    }

    // A star makes a pointer, except in a product such as n * glGenLists(1).
    bool IsDeclared(const SWindow& at) const override
    {
        const bool followsType =
            at.beforeLast.text.starts_with("GL") || IsAmong(at.beforeLast.text, "void char");
        return at.last.Is('*') ? !at.now.text.starts_with("GL_") && (followsType || !at.next.Is('('))
                               : CFrontEnd::IsDeclared(at);
    }

private:
    static SQuotes FindQuotes(std::string_view prefix, std::string_view text)
    {
        constexpr size_t MAX_RAW_OPENING = 18; // a quote, a delimiter and a bracket
        const size_t bracket = text.substr(0, MAX_RAW_OPENING).find('(');
        return prefix.ends_with('R') && text[0] == '"' && bracket != text.npos
                   ? SQuotes::MakeRaw(bracket + 1, ")" + std::string(text.substr(1, bracket - 1)) + '"')
                   : SQuotes{1, {text[0]}};
    }
};

} // namespace portcheck::source
