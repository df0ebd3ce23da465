#include "Uses.h"

#include "Names.h"
#include "ShaderText.h"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <utility>

namespace portcheck::source
{
namespace
{
// An open round bracket.
struct SCall
{
    std::string function; // empty unless it is OpenGL's
    int line = 0;
    int argument = 0;
    SLexeme bracket;
    bool holdsShader = false; // as in STRINGIFY(void main() { ... })
};

// Goes through a file's tokens, and sees two back and one ahead.
class CCodeReader
{
public:
    CCodeReader(std::string_view text, Language language, Target target, const Aliases& aliases)
        : m_lexer(text, language)
        , m_language(language)
        , m_target(target)
        , m_aliases(aliases)
        // Unity has a class GL of its own, with Begin and Vertex3.
        , m_hasBindingClass(language == Language::CSharp && text.find("using UnityEngine") == text.npos)
        , m_hasBareBinding(m_hasBindingClass && ImportsMembersOfGl(text))
    {
    }

    SFileUses Run()
    {
        for (m_next = m_lexer.Next(); m_next.type != SLexeme::End;)
        {
            m_beforeLast = m_last;
            m_last = m_this;
            m_this = m_next;
            m_next = m_lexer.Next();
            ReadLexeme();
        }
        m_literals.Finish(m_target, m_result.uses);
        return std::move(m_result);
    }

private:
    static constexpr size_t MAX_OPEN_CALLS = 256;
    static constexpr size_t MAX_CALLS_IN_MACRO = 16;

    void ReadLexeme()
    {
        switch (m_this.type)
        {
        case SLexeme::Word:
            m_literals.AddGap();
            ReadWord();
            break;
        case SLexeme::Number:
            ReadNumber();
            break;
        case SLexeme::String:
        case SLexeme::RawString:
            ReadString();
            break;
        case SLexeme::Mark:
            ReadMark();
            break;
        default:
            m_isInMacro = m_this.type == SLexeme::Define;
            EndStatement();
        }
    }

    void EndStatement()
    {
        m_literals.Finish(m_target, m_result.uses);
        m_isInImport = false;
        m_pointerName = {};
        // The branches of an #if may have opened one call twice.
        if (!m_calls.empty())
        {
            m_calls.back().function.clear();
        }
    }

    void ReadMark()
    {
        if (m_this.Is('('))
        {
            OpenCall();
        }
        else if (m_this.Is(')') && !m_calls.empty())
        {
            CloseCall();
        }
        else if (m_this.Is(';'))
        {
            EndStatement();
        }
        else if (m_this.Is(',') ? !m_literals.GoesOnWith(m_next) : m_this.text.find_first_of("=?:{}") == 0)
        {
            m_literals.Finish(m_target, m_result.uses);
        }
        if (m_this.Is(',') && !m_calls.empty())
        {
            ++m_calls.back().argument;
        }
    }

    void OpenCall()
    {
        SCall call = {std::exchange(m_callee, {}), m_last.line, 0, m_this};
        // Brackets that only group or cast are still inside the call around them.
        if ((m_last.type != SLexeme::Word || IsAmong(m_last.text, "GLfloat float")) && !m_calls.empty())
        {
            call = {m_calls.back().function, m_calls.back().line, -1, m_this};
        }
        if (m_calls.size() == MAX_OPEN_CALLS)
        {
            m_calls.clear();
        }
        m_calls.push_back(std::move(call));
    }

    void CloseCall()
    {
        const SCall call = std::move(m_calls.back());
        m_calls.pop_back();
        if (call.holdsShader)
        {
            FindUsesInShader({call.bracket.text.data() + 1, m_this.text.data()}, call.bracket.line, m_target,
                             m_result.uses);
        }
    }

    void ReadString()
    {
        const auto isBetweenStatements = [](const SLexeme& lexeme) {
            return lexeme.type == SLexeme::LineEnd || lexeme.type == SLexeme::End;
        };
        const bool isDocstring =
            m_language == Language::Python && isBetweenStatements(m_last) && isBetweenStatements(m_next);
        if (!isDocstring)
        {
            m_literals.Add(m_this);
        }
        // As in qglBegin = GetProcAddress("glBegin").
        if (!m_pointerName.empty() && IsFunctionName(m_this.text))
        {
            const std::string_view name = m_this.text;
            const size_t suffix = name.ends_with("ARB") || name.ends_with("EXT") ? 3 : 0;
            if (m_pointerName.find(name.substr(0, name.size() - suffix)) != name.npos)
            {
                AddAlias(std::exchange(m_pointerName, {}), name);
            }
        }
    }

    // Where a run looks at a value, and the source has it as a plain number.
    void ReadNumber()
    {
        const bool isFirst = m_last.Is('(') || m_last.Is(',') || m_last.Is(')'); // the last ends a cast
        if (m_calls.empty() || !isFirst || !(m_next.Is(')') || m_next.Is(',')))
        {
            return;
        }
        const SCall& call = m_calls.back();
        const double value = std::atof(std::string(m_this.text).c_str());
        if (call.function == "glLineWidth" && value > 1)
        {
            AddInCall(Kind::State, rule::WIDE_LINES.name, chapter3::FindAdvice(rule::WIDE_LINES.adviceId));
        }
        else if (IsAmong(m_this.text, "1 2 3 4"))
        {
            ReadSmallNumber(call);
        }
    }

    void ReadSmallNumber(const SCall& call)
    {
        if (call.function.starts_with("glTexImage") && call.argument == 2 &&
            call.function.find("Multisample") == std::string::npos)
        {
            AddInCall(Kind::State, rule::COMPONENT_COUNT.name,
                      chapter3::FindAdvice(rule::COMPONENT_COUNT.adviceId));
        }
        // The border follows the sizes, of which there is one for each dimension.
        else if (IsAmong(call.function, "glTexImage1D glTexImage2D glTexImage3D") &&
                 call.argument == 3 + (call.function[10] - '0'))
        {
            AddInCall(Kind::State, rule::TEXTURE_BORDER.name,
                      chapter3::FindAdvice(rule::TEXTURE_BORDER.adviceId));
        }
    }

    void ReadWord()
    {
        const std::string_view word = m_this.text;
        m_macroName = m_last.type == SLexeme::Define ? word : m_macroName;
        m_isInImport |= m_language != Language::C && word == "import";
        if (m_isInImport)
        {
            if (m_last.text == "as" && IsFunctionName(m_beforeLast.text))
            {
                m_imports[std::string(word)] = {{std::string(m_beforeLast.text)}};
            }
            return;
        }
        if (word.starts_with("GL_"))
        {
            ReadConstant(word);
        }
        else if (IsFunctionName(word))
        {
            ReadFunction(word);
        }
        else if (m_hasBindingClass && m_last.Is('.') && m_beforeLast.type == SLexeme::Word)
        {
            ReadMember();
        }
        else if (m_hasBareBinding && m_next.Is('(') && !m_last.Is('.'))
        {
            ReadFunction("gl" + std::string(word));
        }
        else if (word == "main" && m_last.text == "void" && m_language == Language::C && !m_calls.empty())
        {
            m_calls.back().holdsShader = std::none_of(m_calls.begin(), m_calls.end() - 1,
                                                      [](const SCall& call) { return call.holdsShader; });
        }
        else if (const SAlias* alias = m_next.Is('(') ? FindAlias(word) : nullptr)
        {
            ReadAlias(SAlias(*alias)); // a copy, since a macro may name itself
        }
        else if (m_pointerName.empty() && word.size() < 100 && word.find("gl") != word.npos)
        {
            m_pointerName = word;
        }
    }

    const SAlias* FindAlias(std::string_view word) const
    {
        for (const Aliases* aliases : {&m_imports, &m_result.aliases, &m_aliases})
        {
            if (const auto found = aliases->find(word); found != aliases->end())
            {
                return &found->second;
            }
        }
        return nullptr;
    }

    void ReadAlias(const SAlias& alias)
    {
        for (const std::string& function : alias.functions)
        {
            ReadFunction(function);
        }
        m_callee = alias.passesArguments ? m_callee : "";
    }

    // OpenTK and its kin write GL.Enable(EnableCap.Lighting).
    void ReadMember()
    {
        if (m_next.Is('(') && IsAmong(m_beforeLast.text, "GL Gl gl _gl Glu GLU"))
        {
            ReadFunction((m_beforeLast.text.size() == 3 && m_beforeLast.text[0] == 'G' ? "glu" : "gl") +
                         std::string(m_this.text));
        }
        else if (m_next.Is('(') && IsAmong(m_beforeLast.text, "Arb Ext"))
        {
            const std::string name = "gl" + std::string(m_this.text);
            const std::string withSuffix = name + (m_beforeLast.text == "Arb" ? "ARB" : "EXT");
            ReadFunction(FindLack(m_target, withSuffix) ? withSuffix : name);
        }
        else if (!m_calls.empty() && IsAmong(m_this.text, "One Two Three Four") &&
                 m_beforeLast.text.ends_with("InternalFormat"))
        {
            ReadSmallNumber(m_calls.back());
        }
        else if (!m_calls.empty() && !m_calls.back().function.empty() && !m_next.Is('.'))
        {
            ReadConstant(SpellAsConstant(m_beforeLast.text, m_this.text));
        }
    }

    bool IsDeclared() const
    {
        if (m_last.type == SLexeme::Define || m_next.Is('=') || m_next.Is('.'))
        {
            return true;
        }
        if (m_last.type != SLexeme::Word || m_language == Language::Python)
        {
            // A star makes a pointer, except in a product such as n * glGenLists(1).
            const bool followsType =
                m_beforeLast.text.starts_with("GL") || IsAmong(m_beforeLast.text, "void char");
            return m_language == Language::Python ? m_last.text == "def"
                                                  : m_last.Is('*') && !m_this.text.starts_with("GL_") &&
                                                        (followsType || !m_next.Is('('));
        }
        // A word on the line above may be a macro that needs no semicolon.
        const std::string_view before = m_last.text;
        const bool isType =
            before == "void" || before.ends_with("APIENTRY") || IsAmong(before, "GLboolean GLint GLuint");
        return m_beforeLast.type != SLexeme::Define &&
               (isType || (m_last.line == m_this.line && !m_this.text.starts_with("GL_") &&
                           !IsAmong(before, "return else do throw assert and or not co_return")));
    }

    void ReadFunction(std::string_view name)
    {
        const bool isCall = m_next.Is('(');
        const chapter3::SAdvice* advice = FindLackOfFunction(m_target, m_language, name);
        if (IsDeclared())
        {
            ++m_result.declarations;
            if (advice && !isCall)
            {
                m_variables.insert(m_this.text);
            }
            return;
        }
        if (m_beforeLast.type == SLexeme::Define && m_last.type == SLexeme::Word && !isCall)
        {
            AddAlias(m_last.text, name);
        }
        else if (m_isInMacro && isCall && advice)
        {
            AddCallToMacro(name);
        }
        m_callee = isCall ? name : "";
        // A bare name is a use too, as a callback is, unless it is the file's own variable.
        if (advice &&
            (isCall || (!m_variables.contains(name) && FindLackOfFunction(m_target, Language::C, name))))
        {
            m_result.hasCalls |= isCall;
            m_result.uses.push_back({.kind = Kind::Function,
                                     .name = std::string(name),
                                     .advice = advice,
                                     .line = m_this.line,
                                     .callLine = isCall && !m_isInMacro ? m_this.line : 0,
                                     .callee = m_callee});
        }
    }

    void ReadConstant(std::string_view name)
    {
        if (IsDeclared())
        {
            ++m_result.declarations;
            return;
        }
        const std::string_view function = m_calls.empty() ? std::string_view() : m_calls.back().function;
        const chapter3::SAdvice* advice = FindLackOfArgument(m_target, function, name);
        // GL_AMBIENT has no advice of its own, but the glLightfv around it has.
        if (advice && IsAmong(advice->id, "removed-enum compatibility-extension") && !function.empty())
        {
            const chapter3::SAdvice* ofFunction = FindLackOfFunction(m_target, m_language, function);
            advice = ofFunction ? ofFunction : advice;
        }
        if (advice)
        {
            AddInCall(Kind::Enum, name, advice);
        }
    }

    void AddInCall(Kind kind, std::string_view name, const chapter3::SAdvice* advice)
    {
        SUse use = {kind, std::string(name), advice, m_this.line};
        if (!m_calls.empty() && !m_calls.back().function.empty())
        {
            use.callLine = m_isInMacro ? 0 : m_calls.back().line;
            use.callee = m_calls.back().function;
            m_result.hasCalls = true;
        }
        m_result.uses.push_back(std::move(use));
    }

    // Not for one of OpenGL's own names: "#define glGenVertexArrays glGenVertexArraysAPPLE" holds on
    // one system only. Of two meanings, the one that needs porting stays.
    void AddAlias(std::string_view alias, std::string_view function)
    {
        ++m_result.declarations;
        if (!IsFunctionName(alias))
        {
            SAlias& known = m_result.aliases[std::string(alias)];
            if (known.functions.empty() || FindLack(m_target, function))
            {
                known = {{std::string(function)}, m_isInMacro};
            }
        }
    }

    // A run reports the line that uses a macro, so the scan lists that line too.
    void AddCallToMacro(std::string_view function)
    {
        SAlias& macro = m_result.aliases[std::string(m_macroName)];
        macro.isMacro = true;
        macro.passesArguments = false;
        if (macro.functions.size() < MAX_CALLS_IN_MACRO &&
            std::count(macro.functions.begin(), macro.functions.end(), function) == 0)
        {
            macro.functions.emplace_back(function);
        }
    }

    CLexer m_lexer;
    Language m_language;
    Target m_target;
    const Aliases& m_aliases;
    bool m_hasBindingClass;
    bool m_hasBareBinding;

    SLexeme m_beforeLast;
    SLexeme m_last;
    SLexeme m_this;
    SLexeme m_next;
    bool m_isInMacro = false;
    std::string_view m_macroName;
    bool m_isInImport = false;
    std::string m_callee;           // for the bracket that comes next
    std::string_view m_pointerName; // the statement's first word that may name a pointer to a function
    std::vector<SCall> m_calls;
    std::set<std::string_view> m_variables;
    Aliases m_imports; // which hold in this file alone
    CJoinedLiterals m_literals;
    SFileUses m_result;
};
} // namespace

SFileUses FindUses(std::string_view text, Language language, Target target, const Aliases& aliases)
{
    SFileUses result;
    if (language == Language::Glsl)
    {
        FindUsesInShader(text, 1, target, result.uses);
    }
    else
    {
        result = CCodeReader(text, language, target, aliases).Run();
    }
    const auto isEarlier = [](const SUse& first, const SUse& second) { return first.line < second.line; };
    if (!std::is_sorted(result.uses.begin(), result.uses.end(), isEarlier))
    {
        std::stable_sort(result.uses.begin(), result.uses.end(), isEarlier);
    }
    result.hasCalls |= std::any_of(result.uses.begin(), result.uses.end(),
                                   [](const SUse& use) { return use.kind == Kind::Glsl; });
    return result;
}

} // namespace portcheck::source
