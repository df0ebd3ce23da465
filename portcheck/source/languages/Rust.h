#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

// The crate gl writes gl::PolygonMode(gl::FRONT, ...), and glow gl.polygon_mode(glow::FRONT, ...).
class CRust : public CFrontEnd
{
public:
    explicit CRust(std::string_view /*text*/)
    {
        syntax = {.findQuotes = FindQuotes, .nestsComments = true};
        importWord = "use";
    }

    void Observe(const SWindow& at) override
    {
        CFrontEnd::Observe(at);
        const std::string_view word = at.now.text;
        // As in "use gl::*", "use gl::End" and "use gl::{Begin, QUADS}".
        const bool isBelowBinding = IsInImport() && IsBinding(at.GetReceiver());
        importsAll |= isBelowBinding && at.now.Is('*');
        m_isInList = isBelowBinding ? at.now.Is('{') : m_isInList && !at.now.EndsStatement();
        if (at.now.type != SLexeme::Word)
        {
            return;
        }
        if (IsCapital(word[0]) && at.last.text != "as" &&
            (isBelowBinding || (m_isInList && !at.HasReceiver())))
        {
            imported[word] = (IsInCapitals(word) ? "GL_" : "gl") + std::string(word);
        }
        else if (word == "Gl" || (word == "Context" && at.GetReceiver() == "glow"))
        {
            receivers.insert(FindVariable(at));
        }
        m_macro = at.next.Is('!') ? word : m_macro;
    }

    std::string Spell(const SWindow& at, bool isInCall) const override
    {
        const std::string_view word = at.now.text;
        // A macro may add the binding, as in gl_call!(End()).
        if (at.beforeLast.Is('!') && at.last.Is('(') && m_macro.starts_with("gl") && IsCapital(word[0]))
        {
            return "gl" + std::string(word);
        }
        if (m_isInList && IsCapital(word[0]))
        {
            return (IsInCapitals(word) ? "GL_" : "gl") + std::string(word);
        }
        std::string name = CFrontEnd::Spell(at, isInCall);
        return name.empty() && at.next.Is('(') && IsBinding(at.GetReceiver()) ? SpellAsFunction(word) : name;
    }

private:
    static SQuotes FindQuotes(std::string_view prefix, std::string_view text)
    {
        if (text[0] != '"')
        {
            // A lifetime, as in &'a str, has no closing quote.
            const bool isLetter =
                text.size() > 2 && (text[1] == '\\' || (text[1] & 0x80) != 0 || text[2] == '\'');
            return {1, isLetter ? "'" : ""};
        }
        const size_t raw = prefix.find('r');
        return raw == prefix.npos ? SQuotes{1, "\"", true}
                                  : SQuotes::MakeRaw(1, '"' + std::string(prefix.substr(raw + 1)));
    }

    bool m_isInList = false;
    std::string_view m_macro;
};

} // namespace portcheck::source
