#pragma once
#include "Lexer.h"
#include "Names.h"

namespace portcheck::source
{

// All that the scan knows of one language. Each in languages/ overrides what differs from this, and
// has a row in Language.cpp. An object serves one file, and may remember what it has seen there.
class CFrontEnd
{
public:
    virtual ~CFrontEnd() = default;

    // The registry's name for the word, or "" if it is not OpenGL's. The callee is the function of
    // OpenGL whose brackets are open, if any.
    virtual std::string Spell(const SWindow& at, std::string_view /*callee*/)
    {
        return std::string(at.now.text.starts_with("GL_") || IsFunctionName(at.now.text) ? at.now.text : "");
    }

    // Whether the word follows its type, as in "void glEnd();".
    virtual bool IsDeclared(const SWindow& at) const
    {
        const std::string_view before = at.last.text;
        if (at.last.type != SLexeme::Word || at.beforeLast.type == SLexeme::Define)
        {
            return false;
        }
        // A word on the line above may be a macro that needs no semicolon.
        return before.ends_with("APIENTRY") || IsAmong(before, "void GLboolean GLint GLuint") ||
               (at.last.line == at.now.line && !at.now.text.starts_with("GL_") &&
                !IsAmong(before, "return else do throw assert and or not co_return"));
    }

    SSyntax syntax;
    std::string_view importWord; // begins a statement whose names are no uses
    bool hasOverloads = true;    // as glVertex for glVertex3f
};

} // namespace portcheck::source
