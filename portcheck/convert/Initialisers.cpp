// GLSL ES gives a uniform no first value, and any other global variable only a constant one.
#include "Draft.h"
#include "Types.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
// NAME = VALUE in a declaration, by the indices of its tokens.
struct SInitialiser
{
    size_t name;
    size_t equals;
    size_t end; // the comma or semicolon after it
};

class CInitialiserConverter
{
public:
    explicit CInitialiserConverter(CDraft& draft)
        : m_draft(draft)
        , m_code(draft.shader.code)
        , m_macros(draft.shader.GetMacros())
        , m_partners(MatchBrackets(m_code))
    {
        const auto main = std::ranges::find(m_code, "main", &SToken::text);
        m_mainStart = main != m_code.end() ? main->start : 0;
    }

    void Run()
    {
        for (size_t i = 0; i < m_code.size(); ++i)
        {
            i = ReadDeclaration(i);
        }
    }

private:
    // Returns the index of its last token.
    size_t ReadDeclaration(size_t first)
    {
        bool isUniform = false;
        bool isConstant = false;
        size_t name = first;
        size_t equals = 0;
        std::string_view type;
        size_t i = first;
        for (; i < m_code.size(); ++i)
        {
            const std::string& text = m_code[i].text;
            isUniform |= text == "uniform";
            isConstant |= text == "const";
            name = m_code[i].IsWord() && equals == 0 ? i : name;
            equals = text == "=" && equals == 0 ? i : equals;
            if (!isConstant && IsAmong(text, ", ; = (") && (equals == 0 || equals == i))
            {
                m_variables.insert(m_code[name].text); // or a function, whose result is no constant either
                type = type.empty() ? TextAt(m_code, name - 1) : type;
            }
            if ((text == "," || text == ";") && equals != 0 && equals + 1 < i && !isConstant)
            {
                isUniform ? DropValue({name, equals, i}) : Postpone({name, equals, i}, type);
            }
            equals = text == "," ? 0 : equals;
            const bool isBody = text == "{" && TextAt(m_code, i - 1) == ")";
            i = IsAmong(text, "( [ {") ? m_partners[i] : i;
            if (text == ";" || isBody)
            {
                break;
            }
        }
        return i;
    }

    void DropValue(const SInitialiser& initialiser)
    {
        std::string value;
        for (size_t i = initialiser.equals + 1; i < initialiser.end; ++i)
        {
            value += m_code[i].text + (m_code[i].text == "," ? " " : "");
        }
        const SToken& name = m_code[initialiser.name];
        // With the mark after it, so that nothing is added to the end of a value that is gone.
        const SToken& end = m_code[initialiser.end];
        m_draft.edits.Remove(m_code[initialiser.equals - 1].end, end.end, end.text);
        m_draft.Ask(name, "uniform " + m_draft.GetNewName(name.text),
                    "set it to " + value + ": ES gives a uniform no first value");
    }

    // The value stays where it is, inside a function that main calls first.
    void Postpone(const SInitialiser& initialiser, std::string_view type)
    {
        bool isConstant = true;
        for (size_t i = initialiser.equals + 1; i < initialiser.end; ++i)
        {
            const std::string& word = m_code[i].text;
            const bool isState =
                (word.starts_with("gl_") && !word.starts_with("gl_Max")) || word == "ftransform";
            isConstant &=
                m_code[i - 1].text == "." || ParseTypeName(word) || (!isState && !m_variables.contains(word));
        }
        if (isConstant)
        {
            return;
        }
        const SToken& name = m_code[initialiser.name];
        const SToken& end = m_code[initialiser.end];
        if (name.start > m_mainStart || !m_draft.shader.IsSure(name) ||
            (!ParseTypeName(type) && !m_macros.contains(type)) || initialiser.name + 1 != initialiser.equals)
        {
            m_draft.Refuse(name, "the target takes only a constant as the first value of " + name.text +
                                     ": assign it in main");
            return;
        }
        const std::string function =
            m_draft.MakeName("init" + std::string(name.text[0] == '_' ? "" : "_") + name.text);
        m_draft.Wrap(name, name, "", "; void " + function + "() { " + m_draft.GetNewName(name.text));
        m_draft.Replace(end, end.text == ";" ? "; }" : "; } " + std::string(type) + " ");
        m_draft.RunFirst(function + "();");
    }

    CDraft& m_draft;
    const Tokens& m_code;
    std::set<std::string_view> m_macros;
    std::vector<size_t> m_partners;
    size_t m_mainStart = 0;
    std::set<std::string_view> m_variables;
};
} // namespace

void ConvertInitialisers(CDraft& draft)
{
    CInitialiserConverter(draft).Run();
}

} // namespace portcheck::convert
