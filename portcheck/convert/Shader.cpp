#include "Shader.h"

namespace portcheck::convert
{

std::string_view TextAt(std::span<const SToken> passage, size_t index)
{
    return index < passage.size() ? std::string_view(passage[index].text) : "";
}

std::vector<size_t> MatchBrackets(std::span<const SToken> passage)
{
    constexpr std::string_view BRACKETS = "()[]{}";
    std::vector<size_t> partners(passage.size(), passage.size());
    std::vector<size_t> open[3];
    for (size_t i = 0; i < passage.size(); ++i)
    {
        const size_t kind = BRACKETS.find(passage[i].text[0]);
        if (kind == std::string_view::npos)
        {
            continue;
        }
        std::vector<size_t>& stack = open[kind / 2];
        if (kind % 2 == 0)
        {
            stack.push_back(i);
        }
        else if (!stack.empty())
        {
            partners[stack.back()] = i;
            stack.pop_back();
        }
    }
    return partners;
}

std::string_view GetDirectiveName(const Tokens& line)
{
    return line[0].text == "#" ? TextAt(line, 1) : "";
}

bool HasMain(std::span<const SToken> passage)
{
    for (size_t i = 0; i < passage.size(); ++i)
    {
        if (passage[i].text == "main" && TextAt(passage, i + 1) == "(")
        {
            return true;
        }
    }
    return false;
}

bool IsGlued(std::span<const SToken> passage, size_t index)
{
    const std::string_view next = TextAt(passage, index + 1);
    return next == "#" || ((next == "@" || next == "$") && passage[index].end == passage[index + 1].start);
}

std::optional<int> SBuiltInUse::GetPlainIndex() const
{
    const bool isPlain =
        last == first + 3 && passage[first + 2].IsNumber() && passage[first + 2].text.size() == 1;
    return isPlain ? std::optional(passage[first + 2].text[0] - '0') : std::nullopt;
}

std::string SBuiltInUse::DescribeIndex() const
{
    return last == first ? "" : GetPlainIndex() ? "[" + passage[first + 2].text + "]" : "[i]";
}

std::vector<std::span<const SToken>> SShader::GetPassages() const
{
    std::vector<std::span<const SToken>> passages = {code};
    for (const SDirective& directive : directives)
    {
        if (directive.GetPart(1) == "define" && directive.tokens.size() > 3)
        {
            passages.push_back(std::span(directive.tokens).subspan(3));
        }
    }
    return passages;
}

std::vector<std::pair<size_t, size_t>> SShader::FindMains() const
{
    std::vector<std::pair<size_t, size_t>> bodies;
    const std::vector<size_t> partners = MatchBrackets(code);
    for (size_t i = 0; i < code.size(); ++i)
    {
        const size_t open =
            code[i].text == "main" && TextAt(code, i + 1) == "(" ? partners[i + 1] + 1 : code.size();
        if (TextAt(code, open) == "{" && partners[open] < code.size())
        {
            i = bodies.emplace_back(open, partners[open]).second;
        }
    }
    return bodies;
}

std::set<std::string_view> SShader::GetMacros() const
{
    std::set<std::string_view> macros;
    for (const auto& [name, body] : defines)
    {
        macros.insert(name);
    }
    for (const SDirective& directive : directives)
    {
        if (directive.GetPart(1) == "define")
        {
            macros.insert(directive.GetPart(2));
        }
    }
    return macros;
}

std::vector<SBuiltInUse> SShader::FindBuiltIns() const
{
    const std::set<std::string_view> macros = GetMacros();
    std::vector<SBuiltInUse> uses;
    for (const std::span<const SToken> passage : GetPassages())
    {
        const std::vector<size_t> partners = MatchBrackets(passage);
        for (size_t i = 0; i < passage.size(); ++i)
        {
            const std::string& word = passage[i].text;
            if ((word.starts_with("gl_") || word == "ftransform") && !macros.contains(word) &&
                !IsGlued(passage, i))
            {
                const bool hasIndex = TextAt(passage, i + 1) == "[" && partners[i + 1] < passage.size();
                uses.push_back({passage, i, hasIndex ? partners[i + 1] : i});
            }
        }
    }
    return uses;
}

} // namespace portcheck::convert
