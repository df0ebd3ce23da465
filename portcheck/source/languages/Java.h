#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

// JOGL has classes that do the fixed pipeline's work in any context, such as PMVMatrix. They are a cure,
// although their methods have OpenGL's names and take its constants.
class CJava : public CFrontEnd
{
public:
    explicit CJava(std::string_view /*text*/)
    {
        importWord = "import";
        hasOverloads = true;
    }

    void Observe(const SWindow& at) override
    {
        CFrontEnd::Observe(at);
        if (at.now.type == SLexeme::Word && !IsInImport() &&
            IsAmong(at.now.text, "PMVMatrix PMVMatrix4f ProjectFloat ImmModeSink"))
        {
            m_cures.insert(FindVariable(at));
        }
        // The receiver may be a getter, as in getPMVMatrix().glLoadIdentity().
        if (at.now.type == SLexeme::Word && m_openBrackets == 0)
        {
            const std::string_view receiver = at.beforeLast.Is(')') ? m_lastWord : at.GetReceiver();
            m_isInCure = at.HasReceiver() && IsFunctionName(at.now.text) && at.next.Is('(') &&
                         (m_cures.contains(receiver) || Matches(receiver, "*pmv* *Pmv* *PMV*"));
            m_lastWord = at.now.text;
        }
        m_openBrackets += !m_isInCure ? 0 : at.now.Is('(') ? 1 : at.now.Is(')') ? -1 : 0;
        m_isInCure &= !at.now.EndsStatement() && !(at.now.Is(')') && m_openBrackets == 0);
        m_openBrackets = m_isInCure ? m_openBrackets : 0;
    }

    std::string Spell(const SWindow& at, bool isInCall) const override
    {
        const bool isOfCure = m_isInCure && (m_openBrackets == 0 || at.now.text.starts_with("GL_"));
        return isOfCure ? "" : CFrontEnd::Spell(at, isInCall);
    }

private:
    std::set<std::string_view> m_cures; // variables of those classes
    std::string_view m_lastWord;
    bool m_isInCure = false; // from a method's name to its closing bracket
    int m_openBrackets = 0;
};

} // namespace portcheck::source
