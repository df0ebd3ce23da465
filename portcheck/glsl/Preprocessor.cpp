#include "Preprocessor.h"

#include "Condition.h"

#include <algorithm>
#include <charconv>

namespace portcheck::glsl
{
namespace
{
Truth Negate(Truth truth)
{
    return truth == Truth::Maybe ? truth : truth == Truth::No ? Truth::Yes : Truth::No;
}

struct SMacro
{
    Tokens body; // without its parameters; if the definition is in doubt, every body that it may have
    Truth isDefined = Truth::Yes;
    bool isExpanding = false;
};

// One #if, from its start to its #endif.
struct SConditional
{
    Truth isReached;
    Truth wasBranchTaken = Truth::No;
    Truth isLive = Truth::No;
};

class CPreprocessor
{
public:
    CPreprocessor(Origin origin, const Defines& defines)
        : m_origin(origin)
        , m_defines(defines)
    {
    }

    SPreprocessed Run(const std::vector<Tokens>& lines)
    {
        DefineFirstMacros();
        for (const Tokens& line : lines)
        {
            if (line[0].text == "#" && line.size() > 1)
            {
                ReadDirective(line[1], Tokens(line.begin() + 2, line.end()));
            }
            else if (IsLive() != Truth::No)
            {
                for (const SToken& token : line)
                {
                    Expand(token, m_shader.code);
                }
            }
            m_shader.isLineLive.push_back(IsLive());
        }
        return std::move(m_shader);
    }

private:
    // Macros that each use the one before twice would take for ever, and a long chain the whole stack.
    static constexpr size_t MAX_EXPANDED_BYTES = 2'000'000;
    static constexpr int MAX_DEPTH = 200;

    Truth IsLive() const { return m_conditionals.empty() ? Truth::Yes : m_conditionals.back().isLive; }

    Truth IsDefined(const std::string& name) const
    {
        if (const auto macro = m_macros.find(name); macro != m_macros.end())
        {
            return macro->second.isDefined;
        }
        const bool isDriversName = name.starts_with("GL_") || name.starts_with("__");
        return isDriversName || m_origin == Origin::Source ? Truth::Maybe : Truth::No;
    }

    void ReadDirective(const SToken& directive, const Tokens& arguments)
    {
        const std::string& name = directive.text;
        if (name == "if" || name == "ifdef" || name == "ifndef")
        {
            m_conditionals.push_back({IsLive()});
            EnterBranch(name, arguments);
        }
        else if ((name == "elif" || name == "else") && !m_conditionals.empty())
        {
            EnterBranch(name, arguments);
        }
        else if (name == "endif" && !m_conditionals.empty())
        {
            m_conditionals.pop_back();
        }
        else if (IsLive() != Truth::No && !arguments.empty())
        {
            if (name == "define")
            {
                Define(arguments);
            }
            else if (name == "undef")
            {
                Undefine(arguments[0].text);
            }
            else if (name == "version")
            {
                ReadVersion(arguments);
            }
            else if (name == "extension" && arguments.back().text != "disable")
            {
                m_shader.extensions.push_back(arguments[0]);
            }
        }
    }

    void EnterBranch(const std::string& directive, const Tokens& arguments)
    {
        Truth holds = Truth::Yes;
        if (directive == "if" || directive == "elif")
        {
            const Value value = EvaluateCondition(ExpandCondition(arguments));
            holds = !value ? Truth::Maybe : *value != 0 ? Truth::Yes : Truth::No;
        }
        else if (directive != "else" && !arguments.empty())
        {
            const Truth isDefined = IsDefined(arguments[0].text);
            holds = directive == "ifdef" ? isDefined : Negate(isDefined);
        }
        SConditional& conditional = m_conditionals.back();
        conditional.isLive = std::min({conditional.isReached, Negate(conditional.wasBranchTaken), holds});
        conditional.wasBranchTaken = std::max(conditional.wasBranchTaken, holds);
    }

    void ReadVersion(const Tokens& arguments)
    {
        const std::string& number = arguments[0].text;
        std::from_chars(number.data(), number.data() + number.size(), m_shader.version);
        m_shader.versionLine = arguments[0].line;
        m_shader.profile = arguments.size() > 1 ? arguments[1].text : "";
        DefineFirstMacros();
    }

    void DefineFirstMacros()
    {
        const bool isES = m_shader.version == 100 || m_shader.profile == "es";
        m_macros["__VERSION__"] = {{{std::to_string(m_shader.version)}}};
        m_macros["GL_ES"] = {{}, Truth::No};
        if (isES)
        {
            m_macros["GL_ES"] = {{{"1"}}};
        }
        if (!isES && m_shader.version >= 150 && m_shader.profile != "compatibility")
        {
            m_macros["GL_core_profile"] = {{{"1"}}};
            m_macros["GL_compatibility_profile"] = {{}, Truth::No};
        }
        for (const auto& [name, body] : m_defines)
        {
            const std::vector<Tokens> lines = SplitIntoLines(body.value_or(""));
            m_macros[name] = {lines.empty() ? Tokens() : lines[0], body ? Truth::Yes : Truth::No};
        }
    }

    void Define(const Tokens& arguments)
    {
        std::string name = arguments[0].text;
        const auto parameters = arguments.begin() + 1;
        auto body = parameters;
        if (name.ends_with('('))
        {
            name.pop_back();
            body = std::find_if(parameters, arguments.end(),
                                [](const SToken& token) { return token.text == ")"; });
            body += body != arguments.end() ? 1 : 0;
        }
        SMacro& macro = m_macros[name];
        if (IsLive() == Truth::Yes)
        {
            macro.body.clear();
        }
        macro.isDefined = IsLive();
        std::copy_if(body, arguments.end(), std::back_inserter(macro.body), [&](const SToken& token) {
            const auto isSame = [&](const SToken& parameter) { return parameter.text == token.text; };
            return !token.IsWord() || std::none_of(parameters, body, isSame);
        });
        // More will follow this body, which must still look like a call if it ends in a function's name.
        if (macro.isDefined == Truth::Maybe)
        {
            macro.body.push_back({"("});
        }
    }

    void Undefine(const std::string& name)
    {
        if (const auto macro = m_macros.find(name); macro != m_macros.end())
        {
            macro->second.isDefined = std::min(macro->second.isDefined, Negate(IsLive()));
            if (macro->second.isDefined == Truth::No)
            {
                macro->second.body.clear();
            }
        }
    }

    void Expand(const SToken& token, Tokens& output, int depth = 0)
    {
        const auto found = m_macros.find(token.text);
        if (found == m_macros.end() || found->second.isDefined == Truth::No || found->second.isExpanding ||
            depth == MAX_DEPTH || m_expandedBytes > MAX_EXPANDED_BYTES)
        {
            output.push_back(token);
            return;
        }
        SMacro& macro = found->second;
        macro.isExpanding = true;
        for (const SToken& part : macro.body)
        {
            m_expandedBytes += part.text.size();
            Expand({part.text, token.line}, output, depth + 1);
        }
        macro.isExpanding = false;
        if (macro.isDefined == Truth::Maybe)
        {
            output.push_back(token);
        }
    }

    // Leaves numbers and operators, and a word for each value that is unknown.
    Tokens ExpandCondition(const Tokens& condition)
    {
        Tokens expanded;
        for (size_t i = 0; i < condition.size(); ++i)
        {
            if (condition[i].text != "defined" || i + 1 == condition.size())
            {
                Expand(condition[i], expanded);
                continue;
            }
            const bool hasBrackets = condition[i + 1].text == "(" && i + 3 < condition.size();
            const Truth isDefined = IsDefined(condition[i + (hasBrackets ? 2 : 1)].text);
            expanded.push_back({isDefined == Truth::Maybe ? "__unknown"
                                : isDefined == Truth::Yes ? "1"
                                                          : "0"});
            i += hasBrackets ? 3 : 1;
        }
        for (SToken& token : expanded)
        {
            if (token.IsWord() && IsDefined(token.text) == Truth::No)
            {
                token.text = "0";
            }
        }
        return expanded;
    }

    Origin m_origin;
    const Defines& m_defines;
    SPreprocessed m_shader;
    std::map<std::string, SMacro> m_macros;
    std::vector<SConditional> m_conditionals;
    size_t m_expandedBytes = 0;
};
} // namespace

SPreprocessed Preprocess(const std::vector<Tokens>& lines, Origin origin, const Defines& defines)
{
    return CPreprocessor(origin, defines).Run(lines);
}

} // namespace portcheck::glsl
