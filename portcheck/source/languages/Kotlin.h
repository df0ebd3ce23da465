#pragma once
#include "Java.h"

namespace portcheck::source
{

// It has Java's bindings.
class CKotlin : public CJava
{
public:
    explicit CKotlin(std::string_view text)
        : CJava(text)
    {
        syntax = {.findQuotes = FindQuotes, .nestsComments = true, .joiningBrackets = "()[]"};
    }

private:
    static SQuotes FindQuotes(std::string_view /*prefix*/, std::string_view text)
    {
        return text.starts_with(R"(""")") ? SQuotes::MakeRaw(3, R"(""")") : SQuotes{1, {text[0]}};
    }
};

} // namespace portcheck::source
