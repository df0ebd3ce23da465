#pragma once
#include "Lexer.h"
#include "Names.h"

#include <map>
#include <set>

namespace portcheck::source
{

// All that the scan knows of one language. Each in languages/ overrides what differs from this, and
// has a row in Language.cpp. An object serves one file, and remembers what it has seen there.
class CFrontEnd
{
public:
    virtual ~CFrontEnd() = default;

    // Sees every token first, to learn what the file calls its binding.
    virtual void Observe(const SWindow& at);

    // The registry's name for the word, as glBegin for gl::Begin, or "" if it is not OpenGL's.
    virtual std::string Spell(const SWindow& at, bool isInCall) const;

    // Whether the word follows its type, as in "void glEnd();".
    virtual bool IsDeclared(const SWindow& at) const;

    bool IsInImport() const { return m_isInImport; }

    SSyntax syntax;
    bool hasOverloads = false; // as glVertex for glVertex3f

protected:
    // Whether its members are OpenGL's names without their prefix: gl, GL11, m_gl, or one of `receivers`.
    bool IsBinding(std::string_view receiver) const;

    // Takes a type, and gives the variable in "Type name", "name: Type" or "name = new Type".
    std::string_view FindVariable(const SWindow& at) const;

    std::string_view importWord; // begins a statement whose names are no uses
    std::set<std::string_view> receivers;
    std::map<std::string_view, std::string> imported; // the file's names for single ones of OpenGL
    bool importsAll = false;                          // so that Begin needs no receiver

private:
    bool m_isInImport = false;
    std::string m_lastImported;
    SLexeme m_lastVariable;
};

} // namespace portcheck::source
