// GLSL ES wants a precision for every variable, and the same one for a uniform in both stages.
#include "Draft.h"
#include "Types.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
// For each uniform of a converted shader whose type has one.
std::map<std::string, std::string> FindPrecisions(const SConverted& converted)
{
    Defines defines = converted.shader->defines;
    defines["GL_FRAGMENT_PRECISION_HIGH"] = "1";
    const Tokens code =
        glsl::Preprocess(glsl::SplitIntoLines(converted.result->text), glsl::Origin::Sent, defines).code;
    const bool isVertex = converted.shader->stage == Stage::Vertex;
    std::map<std::string_view, std::string_view> defaults = {{"float", "highp"},
                                                             {"int", isVertex ? "highp" : "mediump"}};
    std::map<std::string, std::string> precisions;
    const std::vector<size_t> partners = MatchBrackets(code);
    for (size_t i = 0; i < code.size(); i = code[i].text == "{" ? partners[i] : i + 1)
    {
        if (code[i].text == "precision")
        {
            defaults[TextAt(code, i + 2)] = TextAt(code, i + 1);
        }
        else if (code[i].text == "uniform")
        {
            const bool isGiven = IsAmong(TextAt(code, i + 1), "lowp mediump highp");
            const std::string_view given = TextAt(code, i + 1);
            i += isGiven ? 2 : 1;
            const SType::Base base = ParseTypeName(TextAt(code, i)).value_or(SType{}).base;
            const std::string_view precision = isGiven ? given
                                                       : defaults[base == SType::Float ? "float"
                                                                  : base == SType::Int ? "int"
                                                                                       : ""];
            for (; i + 1 < code.size() && !IsAmong(code[i + 1].text, "; {") && !precision.empty(); ++i)
            {
                if (code[i + 1].IsWord() && code[i].text != "[")
                {
                    precisions[code[i + 1].text] = precision;
                }
            }
            i = std::min(i, code.size() - 1);
        }
    }
    return precisions;
}
} // namespace

void AddPrecision(CDraft& draft)
{
    // These come before the shader's own, which so keep the last word. A uniform must have one precision
    // in both stages, and a shader for ES 1.00 has seen to that itself.
    const bool isEs100 = draft.shader.version == 100;
    if (draft.shader.stage == Stage::Fragment)
    {
        draft.Declare(isEs100 ? "precision highp float;" : "precision highp float;\nprecision highp int;");
    }
    for (const std::span<const SToken> passage : draft.shader.GetPassages())
    {
        for (const SToken& token : passage)
        {
            const std::string type =
                IsAmong(token.text, "sampler1D sampler2DRect") ? "sampler2D" : token.text;
            const bool lacksDefault = IsAmong(
                type, "sampler3D sampler2DShadow sampler2DArray sampler2DArrayShadow samplerCubeShadow");
            if (lacksDefault || (!isEs100 && IsAmong(type, "sampler2D samplerCube")))
            {
                draft.Declare("precision highp " + type + ";");
            }
        }
    }
}

void RequireSamePrecisions(const SConverted& vertex, const SConverted& fragment)
{
    const std::map<std::string, std::string> inVertex = FindPrecisions(vertex);
    std::map<std::string_view, int> lines;
    for (const SToken& token : fragment.shader->code)
    {
        lines.emplace(token.text, token.line);
    }
    for (const auto& [name, precision] : FindPrecisions(fragment))
    {
        if (const auto other = inVertex.find(name); other != inVertex.end() && other->second != precision)
        {
            std::string why = "the uniform " + name;
            why.append(" is ").append(precision).append(" here and ").append(other->second);
            fragment.result->problems.push_back(
                {std::max(lines[name], 1),
                 why + " in the vertex shader, which ES does not link: give both one precision"});
        }
    }
}

} // namespace portcheck::convert
