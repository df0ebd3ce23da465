#include "FrontEnd.h"

#include <utility>

namespace portcheck::source
{

void CFrontEnd::Observe(const SWindow& at)
{
    m_isInImport &= !at.now.EndsStatement();
    if (at.now.type != SLexeme::Word)
    {
        return;
    }
    m_isInImport |= at.now.text == importWord && !at.last.Is('.');
    m_lastVariable = at.next.IsOneOf(":=") ? at.now : m_lastVariable;
    if (!m_isInImport || at.now.text == "as")
    {
        return;
    }
    // As in "import glBegin as begin" and "use gl as api".
    const std::string original = std::exchange(m_lastImported, Spell(at, false));
    if (at.last.text == "as" && !original.empty())
    {
        imported[at.now.text] = original;
    }
    else if (at.last.text == "as" && IsBinding(at.beforeLast.text))
    {
        receivers.insert(at.now.text);
    }
}

std::string CFrontEnd::Spell(const SWindow& at, bool /*isInCall*/) const
{
    const std::string_view word = at.now.text;
    const std::string_view receiver = at.GetReceiver();
    if (word.starts_with("GL_") || IsFunctionName(word))
    {
        return std::string(word);
    }
    if (const auto found = imported.find(word); found != imported.end() && receiver.empty())
    {
        return found->second;
    }
    if (!IsCapital(word[0]))
    {
        return "";
    }
    if (at.HasReceiver() ? IsBinding(receiver) : importsAll)
    {
        return (IsInCapitals(word) ? "GL_" : "gl") + std::string(word);
    }
    return IsAmong(receiver, "glu Glu GLU")      ? "glu" + std::string(word)
           : IsAmong(receiver, "glut Glut GLUT") ? "glut" + std::string(word)
                                                 : "";
}

bool CFrontEnd::IsDeclared(const SWindow& at) const
{
    const std::string_view before = at.last.text;
    if (at.last.type != SLexeme::Word || at.beforeLast.type == SLexeme::Define)
    {
        return false;
    }
    if (before.ends_with("APIENTRY") || IsAmong(before, "void VOID GLboolean GLint GLuint"))
    {
        return true;
    }
    // A word on the line above may be a macro that needs no semicolon, and so may one in capitals that
    // begins a statement.
    const bool isMacro = at.last.line != at.now.line ||
                         (IsInCapitals(before) && at.beforeLast.IsOneOf(";{})") && at.next.Is('('));
    return !isMacro && !IsInCapitals(at.now.text) &&
           !IsAmong(before, "return else do throw assert and or not co_return await yield defer go if while "
                            "in to match");
}

bool CFrontEnd::IsBinding(std::string_view receiver) const
{
    const std::string_view stem = receiver.substr(0, receiver.find_last_not_of("0123456789_") + 1);
    return IsAmong(stem, "gl GL Gl _gl _GL m_gl mGL mGl g_gl s_gl gles GLES glow glctx") ||
           receivers.contains(receiver);
}

std::string_view CFrontEnd::FindVariable(const SWindow& at) const
{
    const bool isOnLine = at.next.type == SLexeme::Word && at.next.line == at.now.line;
    return isOnLine ? at.next.text : m_lastVariable.line == at.now.line ? m_lastVariable.text : "?";
}

} // namespace portcheck::source
