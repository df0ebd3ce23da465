#include "Calls.h"

#include <utility>

namespace portcheck::source
{

void CCallReader::Read(const SWindow& at)
{
    m_frontEnd.Observe(at);
    ownNames.Observe(at);
    if (at.now.type == SLexeme::Word && !m_frontEnd.IsInImport())
    {
        ReadWord(at);
    }
    else if (at.now.type == SLexeme::Number && at.last.IsOneOf("(,)?:") &&
             (at.next.IsOneOf(",):") || at.next.text == "as"))
    {
        AddValue(at, std::string(at.now.text));
    }
    else if (at.now.EndsStatement())
    {
        // The branches of an #if may have opened one call twice.
        m_brackets.back().call = NO_CALL;
    }
    else if (at.now.type == SLexeme::Mark)
    {
        ReadMark(at);
    }
}

void CCallReader::ReadMark(const SWindow& at)
{
    SBracket& innermost = m_brackets.back();
    if (at.now.Is('('))
    {
        OpenBracket(at);
    }
    else if (at.now.IsOneOf("[{") && innermost.call != NO_CALL)
    {
        // The items of a list are not the call's arguments.
        m_brackets.push_back({innermost.call, UNKNOWN_POSITION, SBracket::List});
    }
    else if (at.now.Is(','))
    {
        ++innermost.position;
    }
    else if (m_brackets.size() > 1 && at.now.IsOneOf(innermost.role == SBracket::List ? "]})" : ")"))
    {
        m_brackets.pop_back();
    }
    constexpr size_t MAX_BRACKETS = 256;
    m_brackets.resize(m_brackets.size() > MAX_BRACKETS ? 1 : m_brackets.size());
}

void CCallReader::OpenBracket(const SWindow& at)
{
    // The name in (*pointer)(...) or CHECKED(glEnable)(...) turns out to be called.
    if (at.last.Is(')') && m_bracketed && m_bracketed->now.text.data() == at.beforeLast.text.data())
    {
        calls.resize(m_callsBeforeBracketed);
        SWindow called = *std::exchange(m_bracketed, std::nullopt);
        called.next = at.now;
        called.last = called.last.Is('*') ? SLexeme() : called.last;
        ReadWord(called);
    }
    const bool isCast =
        IsAmong(at.last.text, "GLenum GLint GLuint GLfloat int uint float int32 uint32 float32 "
                              "c_int c_uint c_float Enum Int Float");
    const bool followsName = at.last.type == SLexeme::Word && !IsAmong(at.last.text, "return else");
    const SBracket arguments = std::exchange(m_callee, {});
    if (!isCast && (arguments.call != NO_CALL || followsName))
    {
        m_brackets.push_back(arguments);
    }
    else
    {
        // Brackets that only group or cast are still inside the argument around them.
        const bool mayDeclare = followsName || at.last.Is('*');
        m_brackets.push_back({m_brackets.back().call, m_brackets.back().position,
                              mayDeclare ? SBracket::Arguments : SBracket::Group});
    }
}

void CCallReader::ReadWord(const SWindow& at)
{
    std::string name = m_frontEnd.Spell(at, m_brackets.back().call != NO_CALL);
    name = name.empty() ? ownNames.SpellPasted(at) : name;
    // Not the pointer in "void (*pointer)(GLenum);".
    if (at.next.Is(')') &&
        (m_brackets.back().role == SBracket::Group || (name.starts_with("gl") && at.last.Is('('))))
    {
        m_bracketed = at;
        m_callsBeforeBracketed = calls.size();
    }
    if (const SAlias* known = at.next.Is('(') ? ownNames.FindCalled(at) : nullptr)
    {
        const SAlias alias = *known; // a copy, since a macro may name itself
        for (const std::string& function : alias.functions)
        {
            AddFunction(at, function);
        }
        m_callee.call = alias.passesArguments || alias.functions.size() == 1 ? m_callee.call : NO_CALL;
        m_callee.position = alias.passesArguments ? 0 : UNKNOWN_POSITION;
    }
    else if (name.starts_with("gl"))
    {
        AddFunction(at, name);
    }
    else if (!name.empty())
    {
        AddValue(at, std::move(name));
    }
    else if (at.next.Is('(') && (at.now.text.ends_with("nable") || at.now.text.ends_with("isable")))
    {
        // A program's cache of state, as in state.enable(GL_TEXTURE_2D).
        m_callee = {calls.size(), UNKNOWN_POSITION};
        calls.push_back({"glEnable", at.now.line});
    }
}

void CCallReader::AddFunction(const SWindow& at, const std::string& name)
{
    const bool isCalled = at.next.Is('(');
    if (at.IsDefined() || at.next.Is('.') || m_frontEnd.IsDeclared(at))
    {
        ++declarations;
        m_variables.insert(isCalled ? "" : at.now.text);
        return;
    }
    // A bare name is a use too, as a callback is, unless it is the file's own variable.
    if (!isCalled && (m_variables.contains(at.now.text) || !IsFunctionName(name)))
    {
        return;
    }
    ownNames.ReadFunction(at, name);
    m_callee = {isCalled ? calls.size() : NO_CALL};
    // As in CHECKED(glEnable, GL_TEXTURE_2D).
    if (SBracket& around = m_brackets.back();
        at.next.Is(',') && around.call == NO_CALL && around.position == 0 && m_brackets.size() > 1)
    {
        around = {calls.size(), -1};
    }
    calls.push_back({name, at.now.line, isCalled, !at.macro.empty()});
}

void CCallReader::AddValue(const SWindow& at, std::string text)
{
    const SBracket& around = m_brackets.back();
    if (at.IsDefined() || m_frontEnd.IsDeclared(at))
    {
        ++declarations;
    }
    else if (around.call != NO_CALL || text.starts_with("GL_"))
    {
        (around.call != NO_CALL ? calls[around.call] : calls.emplace_back())
            .arguments.push_back({std::move(text), at.now.line, around.position});
    }
}

} // namespace portcheck::source
