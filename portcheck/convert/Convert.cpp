#include "Convert.h"

#include "Draft.h"
#include "portcheck/glsl/RemovedWords.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
// A newer shader is left alone, which is no conversion if the target will not take it.
std::vector<SProblem> CheckNewerShader(const SShader& shader, Target target)
{
    std::vector<SProblem> problems;
    const std::string start =
        "this is GLSL " + std::to_string(shader.version) + ", which is not converted, and ";
    for (const glsl::SRemovedWord& word : glsl::FindRemovedWords(shader.text))
    {
        problems.push_back({word.line, start + "the target has no " + word.name});
    }
    const bool isES = shader.version >= 300 && shader.version <= 320;
    if (problems.empty() && (IsEs(target) ? shader.version != 300 : isES))
    {
        problems.push_back({shader.directives[0].tokens[0].line, start + "the target does not take it"});
    }
    return problems;
}

void AddPrecision(CDraft& draft)
{
    // These come before the shader's own, which so keep the last word. A uniform must have one precision
    // in both stages, and a shader for ES 1.00 has seen to that itself.
    const bool wasES = draft.shader.version == 100;
    if (draft.shader.stage == Stage::Fragment && !draft.shader.IsPart())
    {
        draft.Declare(wasES ? "precision highp float;" : "precision highp float;\nprecision highp int;");
    }
    for (const std::span<const SToken> passage : draft.shader.GetPassages())
    {
        for (const SToken& token : passage)
        {
            const std::string type =
                IsAmong(token.text, "sampler1D sampler2DRect") ? "sampler2D" : token.text;
            const bool lacksDefault = IsAmong(
                type, "sampler3D sampler2DShadow sampler2DArray sampler2DArrayShadow samplerCubeShadow");
            if (!draft.shader.IsPart() &&
                (lacksDefault || (!wasES && IsAmong(type, "sampler2D samplerCube"))))
            {
                draft.Declare("precision highp " + type + ";");
            }
        }
    }
}

SConversion ConvertShader(const SShader& shader, const SVocabulary& vocabulary, Target target)
{
    if (!shader.IsLegacy())
    {
        return {shader.text, {}, CheckNewerShader(shader, target)};
    }
    const auto refuse = [&](const char* why) { return SConversion{shader.text, {}, {{1, why}}}; };
    if (shader.stage == Stage::Other)
    {
        return refuse("only vertex and fragment shaders are converted");
    }
    if (shader.stage == Stage::Unknown && shader.hasMain)
    {
        return refuse("this is both a vertex and a fragment shader, or shows no sign of either: "
                      "give each stage a file that ends in .vert or .frag");
    }

    CDraft draft(shader, vocabulary, target);
    if (draft.isES)
    {
        AddPrecision(draft);
    }
    ConvertDirectives(draft);
    ConvertWords(draft);
    ConvertBuiltIns(draft);
    ConvertArrays(draft);
    ConvertIntegers(draft);
    if (draft.isES)
    {
        ConvertInitialisers(draft);
    }
    return draft.Finish();
}
} // namespace

void SVocabulary::Add(const SShader& shader)
{
    if (!shader.IsLegacy())
    {
        return;
    }
    for (const Tokens& line : glsl::SplitIntoLines(shader.text))
    {
        for (const SToken& token : line)
        {
            if (token.IsWord())
            {
                const std::string word = token.text.substr(0, token.text.find('('));
                words.insert(word);
                if (shader.IsPart())
                {
                    wordsOfParts.insert(word);
                }
            }
        }
    }
    if (shader.IsPart())
    {
        clashesOfParts.merge(FindClashes(shader));
    }
    if (wordsOfParts.contains("ftransform"))
    {
        wordsOfParts.insert({"gl_Vertex", "gl_ModelViewProjectionMatrix"});
    }
    hasTexCoordArray |= ComputesTexCoordIndex(shader);
}

std::vector<SConversion> Convert(const std::vector<SOriginal>& originals, const SSettings& settings)
{
    std::vector<SShader> shaders;
    SVocabulary vocabulary;
    for (const SOriginal& original : originals)
    {
        vocabulary.Add(shaders.emplace_back(original.text, source::GetStage(original.path)));
    }
    std::vector<SConversion> conversions(shaders.size());
    std::ranges::transform(shaders, conversions.begin(), [&](const SShader& shader) {
        return ConvertShader(shader, vocabulary, settings.target);
    });
    return conversions;
}

} // namespace portcheck::convert
