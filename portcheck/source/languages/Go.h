#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

// go-gl writes gl.Begin(gl.QUADS), and cgo C.glBegin(C.GL_QUADS).
class CGo : public CFrontEnd
{
public:
    explicit CGo(std::string_view /*text*/)
    {
        syntax = {.findQuotes = FindQuotes, .joiningBrackets = "()[]"};
        importWord = "import";
    }

    // As in: import api "github.com/go-gl/gl/v2.1/gl"
    void Observe(const SWindow& at) override
    {
        CFrontEnd::Observe(at);
        if (IsInImport() && at.now.IsString() && IsBinding(at.now.text.substr(at.now.text.rfind('/') + 1)))
        {
            importsAll |= at.last.Is('.');
            receivers.insert(at.last.text);
        }
    }

private:
    static SQuotes FindQuotes(std::string_view /*prefix*/, std::string_view text)
    {
        return text[0] == '`' ? SQuotes::MakeRaw(1, "`") : SQuotes{1, {text[0]}};
    }
};

} // namespace portcheck::source
