#include "OwnNames.h"

#include "Names.h"

#include <algorithm>
#include <utility>

namespace portcheck::source
{

// As in "from OpenGL.GL import glBegin as begin".
void COwnNames::ReadImport(const SWindow& at)
{
    if (at.last.text == "as" && IsFunctionName(at.beforeLast.text))
    {
        m_imports[std::string(at.now.text)] = {{std::string(at.beforeLast.text)}};
    }
}

// As in qglBegin = GetProcAddress("glBegin").
void COwnNames::ReadString(const SWindow& at)
{
    if (IsFunctionName(at.now.text) && m_pointer.find(DropSuffix(at.now.text)) != m_pointer.npos)
    {
        Learn(std::exchange(m_pointer, {}), at.now.text, !at.macro.empty());
    }
}

// A run reports the line that uses a macro, so the scan lists that line too. Not for one of OpenGL's own
// names: "#define glGenVertexArrays glGenVertexArraysAPPLE" holds on one system only.
void COwnNames::ReadFunction(const SWindow& at, const std::string& name)
{
    if (!at.macro.empty() && !IsFunctionName(at.macro) &&
        (at.next.Is('(') || at.beforeLast.type == SLexeme::Define))
    {
        Learn(at.macro, name, true).passesArguments &= !at.next.Is('(');
    }
}

SAlias COwnNames::ReadOtherWord(const SWindow& at)
{
    const std::string_view word = at.now.text;
    for (const Aliases* aliases : {&std::as_const(m_imports), &std::as_const(learnt), &m_ofOtherFiles})
    {
        if (const auto found = at.next.Is('(') ? aliases->find(word) : aliases->end();
            found != aliases->end())
        {
            return found->second;
        }
    }
    m_pointer = m_pointer.empty() && word.size() < 100 && word.find("gl") != word.npos ? word : m_pointer;
    return {};
}

SAlias& COwnNames::Learn(std::string_view alias, std::string_view function, bool isMacro)
{
    constexpr size_t MAX_FUNCTIONS = 64;
    SAlias& known = learnt[std::string(alias)];
    known.isMacro = isMacro;
    if (known.functions.size() < MAX_FUNCTIONS &&
        std::count(known.functions.begin(), known.functions.end(), function) == 0)
    {
        known.functions.emplace_back(function);
    }
    return known;
}

} // namespace portcheck::source
