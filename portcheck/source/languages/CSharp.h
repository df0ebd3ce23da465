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
        , m_mentionsGl(text.find("OpenGL") != text.npos || text.find("GL.") != text.npos)
    {
        syntax = {.findQuotes = FindQuotes, .hasDirectives = true};
        hasOverloads = true;
    }

    // As in "using static OpenTK.Graphics.OpenGL.GL;", "using Api = ...GL;" and Silk.NET's "GL api;".
    void Observe(const SWindow& at) override
    {
        CFrontEnd::Observe(at);
        m_isInStaticUsing =
            !at.now.Is(';') && (m_isInStaticUsing || (at.last.text == "using" && at.now.text == "static"));
        if (at.now.type == SLexeme::Word && IsAmong(at.now.text, "GL OpenGL") && !at.next.Is('.'))
        {
            importsAll |= m_isInStaticUsing && at.now.text == "GL";
            receivers.insert(FindVariable(at));
        }
    }

    std::string Spell(const SWindow& at, bool isInCall) const override
    {
        const std::string word(at.now.text);
        const std::string_view receiver = at.GetReceiver();
        if (word.starts_with("GL_") || IsFunctionName(word) || m_isUnity)
        {
            return word.starts_with("GL_") || IsFunctionName(word) ? word : "";
        }
        if (!at.next.Is('('))
        {
            const bool isEnum =
                (m_mentionsGl && IsAmong(receiver, ENUMS)) || (isInCall && Matches(receiver, ENUM_ENDINGS));
            return isEnum ? SpellMember(word) : at.HasReceiver() ? CFrontEnd::Spell(at, isInCall) : "";
        }
        if (IsAmong(receiver, "Arb Ext"))
        {
            const std::string withSuffix = "gl" + word + (receiver == "Arb" ? "ARB" : "EXT");
            return FindLack(Target::WebGl2, withSuffix) ? withSuffix : "gl" + word;
        }
        return CFrontEnd::Spell(at, isInCall);
    }

private:
    // Outside a call of OpenGL, a name such as RenderMode.Select is more likely the program's own.
    static constexpr std::string_view ENUMS =
        "All GLEnum ArrayCap BeginMode ClearBufferMask EnableCap GetPName HintTarget InternalFormat "
        "LightName "
        "LightParameter MaterialParameter MatrixMode PixelFormat PixelInternalFormat PrimitiveType "
        "TextureEnvMode TextureParameterName TextureTarget TextureWrapMode";
    static constexpr std::string_view ENUM_ENDINGS =
        "All *Cap *Enum *Face *Format *Mask *Mode *Name *Parameter *Target *Type";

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
    bool m_mentionsGl;
    bool m_isInStaticUsing = false;
};

} // namespace portcheck::source
