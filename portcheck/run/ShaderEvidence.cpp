#include "ShaderEvidence.h"

#include "portcheck/glsl/Preprocessor.h"

#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace portcheck
{
namespace
{
class CShaderCode
{
public:
    explicit CShaderCode(std::string_view source)
        : m_tokens(glsl::Preprocess(glsl::SplitIntoLines(source), glsl::Origin::Sent, {}).code)
    {
    }

    // Empty outside the code, also before its start.
    std::string_view operator[](size_t index) const
    {
        return index < m_tokens.size() ? std::string_view(m_tokens[index].text) : "";
    }

    template <class Predicate>
    bool HasAnyUse(std::string_view word, Predicate predicate) const
    {
        for (size_t i = 0; i < m_tokens.size(); ++i)
        {
            if (m_tokens[i].text == word && predicate(i))
            {
                return true;
            }
        }
        return false;
    }

    // The bracket of the call that has this token among its arguments. A step of -1 finds the opening one.
    size_t FindBracketAround(size_t index, int step) const
    {
        for (int depth = 1; depth > 0 && index < m_tokens.size();)
        {
            index += step;
            const std::string_view text = (*this)[index];
            depth += text == "(" ? step : text == ")" ? -step : 0;
            index = text == ";" ? SIZE_MAX - 2 : index;
        }
        return index;
    }

    // Whether the value that ends at this token is cut down to channels that both profiles agree on.
    bool IsCutToRed(size_t end) const
    {
        const CShaderCode& code = *this;
        return (code[end + 1] == "." &&
                code[end + 2].find_first_not_of("rxsawq") == std::string_view::npos) ||
               (code[end + 1] == "[" && code[end + 2] == "0");
    }

private:
    glsl::Tokens m_tokens;
};

bool IsSamplerType(std::string_view word)
{
    return word.starts_with("sampler") && word.size() > 7 &&
           std::string_view("12C").find(word[7]) != std::string_view::npos;
}

// `call` is the index of a look-up's name, and `end` that of its closing bracket.
bool UsesMoreThanRed(const CShaderCode& code, size_t call, size_t end)
{
    if (code.IsCutToRed(end) || (code[call - 2] == "float" && code[call - 1] == "("))
    {
        return false;
    }
    const bool isKept = code[call - 3] == "vec4" && code[call - 1] == "=" && code[end + 1] == ";";
    return !isKept ||
           code.HasAnyUse(code[call - 2], [&](size_t use) { return use > end && !code.IsCutToRed(use); });
}

bool HasWideLookUp(const CShaderCode& code, std::string_view sampler, bool followsCalls)
{
    return code.HasAnyUse(sampler, [&](size_t use) {
        const size_t call = code.FindBracketAround(use, -1) - 1;
        const std::string_view function = code[call];
        if (function.empty() || IsSamplerType(code[use - 1]) || function.starts_with("textureSize") ||
            function.starts_with("textureQuery") || function.starts_with("textureGather"))
        {
            return false;
        }
        if (function.starts_with("texture") || function.starts_with("texelFetch"))
        {
            return UsesMoreThanRed(code, call, code.FindBracketAround(use, 1));
        }
        if (function == ")") // the arguments of a macro, which follow its body
        {
            return true;
        }
        // The shader's own function may read any of its samplers, and so may those that it calls.
        return followsCalls && code.HasAnyUse("(", [&](size_t open) {
            const size_t close = code.FindBracketAround(open, 1);
            for (size_t i = open; code[close + 1] == "{" && i < close; ++i)
            {
                if (IsSamplerType(code[i]) && HasWideLookUp(code, code[i + 1], false))
                {
                    return true;
                }
            }
            return false;
        });
    });
}
} // namespace

bool ReadsMoreThanRed(std::string_view source, std::string_view sampler)
{
    sampler.remove_prefix(sampler.rfind('.') + 1);
    return HasWideLookUp(CShaderCode(source), sampler.substr(0, sampler.find('[')), true);
}

bool WritesFractionalPointSize(std::string_view source)
{
    const CShaderCode code(source);
    return code.HasAnyUse("gl_PointSize", [&](size_t use) {
        if (code[use + 1] != "=")
        {
            return code[use + 1] == "*=" || code[use + 1] == "/=" || code[use + 1] == "+=" ||
                   code[use + 1] == "-=";
        }
        const std::string value(code[use + 2]);
        if (value == "round" || value == "roundEven" || value == "floor" || value == "ceil" ||
            value == "trunc")
        {
            return code[code.FindBracketAround(use + 3, 1) + 1] != ";";
        }
        const double size = std::strtod(value.c_str(), nullptr);
        return size == 0 || size != std::floor(size) || code[use + 3] != ";";
    });
}

std::vector<SMacroTest> FindTestsOfProfile(std::string_view source)
{
    std::vector<SMacroTest> tests;
    for (const glsl::Tokens& line : glsl::SplitIntoLines(source))
    {
        if (line.size() < 3 || line[0].text != "#" ||
            !(line[1].text.starts_with("if") || line[1].text == "elif"))
        {
            continue;
        }
        for (const glsl::SToken& token : line)
        {
            if (token.text == "GL_compatibility_profile" || token.text == "GL_ARB_compatibility")
            {
                tests.push_back({token.text, token.line});
            }
        }
    }
    return tests;
}

} // namespace portcheck
