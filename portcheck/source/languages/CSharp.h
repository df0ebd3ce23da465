#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

// OpenTK and its kin write GL.Enable(EnableCap.Lighting).
class CCSharp : public CFrontEnd
{
public:
    explicit CCSharp(std::string_view text)
        : m_isUnity(text.find("using UnityEngine") != text.npos)
    {
        syntax = {.findQuotes = FindQuotes, .hasDirectives = true};
    }

    std::string Spell(const SWindow& at, std::string_view callee) override
    {
        std::string word(at.now.text);
        m_isInStaticUsing |= at.last.text == "using" && word == "static";
        m_hasBareCalls |= m_isInStaticUsing && word == "GL" && at.next.Is(';');
        m_isInStaticUsing &= !at.next.Is(';');
        if (std::string name = CFrontEnd::Spell(at, callee); !name.empty() || m_isUnity)
        {
            return name;
        }
        const std::string_view receiver = at.GetReceiver();
        if (!at.next.Is('('))
        {
            const bool isEnum = receiver == "All" || Matches(receiver, ENUM_TYPES);
            return !isEnum || callee.empty() || at.next.Is('.') ? "" : SpellMember(word);
        }
        if (IsAmong(receiver, "Arb Ext"))
        {
            const std::string withSuffix = "gl" + word + (receiver == "Arb" ? "ARB" : "EXT");
            return FindLack(Target::WebGl2, withSuffix) ? withSuffix : "gl" + word;
        }
        const bool isGl = IsAmong(receiver, "GL Gl gl _gl") || (m_hasBareCalls && !at.last.Is('.'));
        return isGl ? "gl" + word : IsAmong(receiver, "Glu GLU") ? "glu" + word : "";
    }

private:
    static constexpr std::string_view ENUM_TYPES =
        "*Cap *Enum *Face *Format *Mask *Mode *Name *Parameter *Target *Type";

    // PixelInternalFormat.Four is the number.
    static std::string SpellMember(const std::string& member)
    {
        return member == "One"     ? "1"
               : member == "Two"   ? "2"
               : member == "Three" ? "3"
               : member == "Four"  ? "4"
                                   : SpellAsConstant(member);
    }

    static SQuotes FindQuotes(std::string_view prefix, std::string_view text)
    {
        const std::string quotes(text.substr(0, text.substr(0, 16).find_first_not_of('"')));
        return prefix.find('@') != prefix.npos ? SQuotes{1, "\"", true, true, "\"\""}
               : quotes.size() >= 3            ? SQuotes::MakeRaw(quotes.size(), quotes)
                                               : SQuotes{1, {text[0]}};
    }

    bool m_isUnity; // which has a class GL of its own, with Begin and Vertex3
    bool m_isInStaticUsing = false;
    bool m_hasBareCalls = false; // Begin(...), after "using static OpenTK.Graphics.OpenGL.GL;"
};

} // namespace portcheck::source
