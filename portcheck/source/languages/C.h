#pragma once
#include "portcheck/source/FrontEnd.h"
#include "portcheck/source/Numbers.h"

namespace portcheck::source
{

// C, C++ and Objective-C.
class CCFamily : public CFrontEnd
{
public:
    explicit CCFamily(std::string_view /*text*/)
    {
        syntax = {.findQuotes = FindQuotes, .hasDirectives = true, .continuesComments = true};
    }

    // Loaders put letters before a name, and often paste them on where no scan can see it.
    std::string Spell(const SWindow& at, bool isInCall) const override
    {
        const std::string_view word = at.now.text;
        const size_t start = at.next.Is('(') ? word.find("gl", word.starts_with("glad_") ? 1 : 0) : 0;
        const bool isPointer = start != word.npos && IsAmong(word.substr(0, start), "q p glad_ epoxy_") &&
                               IsRegistered(word.substr(start));
        return isPointer ? std::string(word.substr(start)) : CFrontEnd::Spell(at, isInCall);
    }

    // A star makes a pointer, except in a product such as n * glGenLists(1).
    bool IsDeclared(const SWindow& at) const override
    {
        const bool followsType =
            at.beforeLast.text.starts_with("GL") || IsAmong(at.beforeLast.text, "void char");
        return at.last.Is('*') ? !IsInCapitals(at.now.text) && (followsType || !at.next.Is('('))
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
