#include "Calls.h"

#include <utility>

namespace portcheck::source
{

void CCallReader::Read(const SWindow& at)
{
    constexpr size_t MAX_BRACKETS = 256;
    if (at.now.type == SLexeme::Word)
    {
        ReadWord(at);
    }
    else if (at.now.IsString())
    {
        ownNames.ReadString(at);
    }
    else if (at.now.type == SLexeme::Number && at.last.IsOneOf("(,)") && at.next.IsOneOf(",)"))
    {
        AddValue(at, std::string(at.now.text));
    }
    else if (at.now.Is('('))
    {
        // Brackets that only group or cast are still inside the call around them.
        const bool groups = at.last.type != SLexeme::Word || IsAmong(at.last.text, "GLfloat float");
        m_brackets.resize(m_brackets.size() == MAX_BRACKETS ? 1 : m_brackets.size());
        m_brackets.push_back(groups ? m_brackets.back() : SBracket{std::exchange(m_callee, NO_CALL)});
    }
    else if (at.now.IsOneOf(",)") && m_brackets.size() > 1)
    {
        at.now.Is(',') ? void(++m_brackets.back().position) : m_brackets.pop_back();
    }
    else if (at.now.EndsStatement())
    {
        // The branches of an #if may have opened one call twice.
        m_brackets.back().call = NO_CALL;
        m_isInImport = false;
        ownNames.EndStatement();
    }
}

void CCallReader::ReadWord(const SWindow& at)
{
    m_isInImport |= at.now.text == m_frontEnd.importWord;
    if (m_isInImport)
    {
        return ownNames.ReadImport(at);
    }
    const size_t around = m_brackets.back().call;
    std::string name = m_frontEnd.Spell(at, around == NO_CALL ? std::string_view() : calls[around].name);
    if (name.empty())
    {
        const SAlias alias = ownNames.ReadOtherWord(at);
        for (const std::string& function : alias.functions)
        {
            AddFunction(at, function);
        }
        m_callee = alias.passesArguments ? m_callee : NO_CALL;
    }
    else if (name.starts_with("gl"))
    {
        AddFunction(at, name);
    }
    else
    {
        AddValue(at, std::move(name));
    }
}

void CCallReader::AddFunction(const SWindow& at, const std::string& name)
{
    const bool isCalled = at.next.Is('(');
    if (at.IsDefined() || m_frontEnd.IsDeclared(at))
    {
        ++declarations;
        m_variables.insert(isCalled ? "" : at.now.text);
    }
    // A bare name is a use too, as a callback is, unless it is the file's own variable.
    else if (isCalled || !m_variables.contains(name))
    {
        ownNames.ReadFunction(at, name);
        m_callee = isCalled ? calls.size() : NO_CALL;
        calls.push_back({name, at.now.line, isCalled, !at.macro.empty()});
    }
}

void CCallReader::AddValue(const SWindow& at, std::string text)
{
    const auto [call, position] = m_brackets.back();
    if (at.IsDefined() || m_frontEnd.IsDeclared(at))
    {
        ++declarations;
    }
    else if (call != NO_CALL || text.starts_with("GL_"))
    {
        (call != NO_CALL ? calls[call] : calls.emplace_back())
            .arguments.push_back({std::move(text), at.now.line, position});
    }
}

} // namespace portcheck::source
