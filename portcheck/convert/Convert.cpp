#include "Convert.h"

#include "Branches.h"
#include "Draft.h"
#include "portcheck/glsl/RemovedWords.h"

#include <algorithm>
#include <deque>
#include <tuple>

namespace portcheck::convert
{
namespace
{
// A newer shader is left alone, which is no conversion if the target will not take it.
std::vector<SProblem> CheckNewerShader(const SShader& shader, const SSettings& settings)
{
    std::vector<SProblem> problems;
    const std::string start =
        "this is GLSL " + std::to_string(shader.version) + ", which is not converted, and ";
    for (const glsl::SRemovedWord& word :
         glsl::FindRemovedWords(shader.text, settings.target, glsl::Origin::Source, settings.defines))
    {
        problems.push_back({word.line, start + "the target has no " + word.name});
    }
    if (problems.empty() && !IsEs(settings.target) && shader.version >= 300 && shader.version <= 320)
    {
        problems.push_back({shader.directives[0].tokens[0].line, start + "the target does not take it"});
    }
    return problems;
}

// What the old pipeline did around a shader, by state that the shader does not show.
void NoteSurroundings(CDraft& draft)
{
    const SShader& shader = draft.shader;
    const auto find = [&](std::string_view word) {
        const auto found = std::ranges::find(shader.code, word, &SToken::text);
        return found != shader.code.end() ? &*found : nullptr;
    };
    const bool isOldVertex = shader.stage == Stage::Vertex && !shader.wasES;
    const SToken* pointSize = find("gl_PointSize");
    if (pointSize && !draft.isES && (shader.wasES || !shader.hasVersion))
    {
        draft.Ask(*pointSize, "gl_PointSize",
                  "counts only after glEnable(GL_PROGRAM_POINT_SIZE), which ES had always on");
    }
    if (isOldVertex && draft.isES)
    {
        draft.Note("In ES a point's size is gl_PointSize alone, and undefined without it. Write it where you "
                   "draw points; glPointSize started as 1.0.");
    }
    if (isOldVertex && !find("gl_ClipVertex"))
    {
        draft.Note("If you enabled GL_CLIP_PLANE0 for a shader without gl_ClipVertex, it must now " +
                   std::string(draft.isES ? "pass the distance on, and discard by it."
                                          : "write gl_ClipDistance[0]."));
    }
    if (shader.stage == Stage::Fragment && !shader.wasES)
    {
        draft.Note("The alpha test no longer follows a fragment shader. For glAlphaFunc(GL_GREATER, 0.5), "
                   "end it with: if (colour.a <= 0.5) discard;");
    }
    if (!shader.wasES && !shader.isPart && !draft.vocabulary.FindTwin(shader))
    {
        draft.Note("A program needs both stages now. Where the fixed pipeline was one, write what it did: "
                   "the lighting, or the textures, the secondary colour and the fog.");
    }
    if (find("sampler2D") || find("sampler1D") || find("sampler2DRect"))
    {
        draft.Note("A depth texture gave (d, d, d, 1), and now gives (d, 0, 0, 1), as does GL_RED in place "
                   "of GL_LUMINANCE. Read .rrr of such a texture.");
    }
    if (draft.isES && find("samplerCube"))
    {
        draft.Note(
            "ES 3 always filters across the edges of a cube map, as with GL_TEXTURE_CUBE_MAP_SEAMLESS.");
    }
}

void RunPasses(CDraft& draft)
{
    if (draft.isES && !draft.shader.isPart)
    {
        AddPrecision(draft);
    }
    ConvertDirectives(draft);
    ConvertWords(draft);
    ConvertInputs(draft);
    ConvertVaryings(draft);
    ConvertOutputs(draft);
    ConvertArrays(draft);
    ConvertIntegers(draft);
    if (draft.isES)
    {
        ConvertInitialisers(draft);
    }
    NoteSurroundings(draft);
    draft.Finish();
}

void ConvertStages(const std::vector<SShader>& stages, const SVocabulary& vocabulary,
                   const SSettings& settings, SConversion& result)
{
    std::deque<CDraft> drafts;
    CEdits edits(stages[0].text);
    for (const SShader& shader : stages)
    {
        RunPasses(drafts.emplace_back(shader, vocabulary, settings, result));
        edits.Merge(drafts.back().edits);
    }
    std::vector<CEdits::SLoss> losses;
    result.text = edits.Apply(losses);
    for (const CEdits::SLoss& loss : losses)
    {
        result.problems.push_back(
            {loss.line, "two changes overlap here, and this one was not made: '" + loss.text + "'"});
    }
    const std::vector<bool> isChanged = edits.MarkChanged();
    for (CDraft& draft : drafts)
    {
        RefuseOldNames(draft, isChanged);
    }
    if (stages.size() == 2 && !stages[0].isPart)
    {
        result.notes.insert("A file with both stages begins with its #version. Put the macro that chooses "
                            "the stage after that line.");
    }
}

void SortOut(std::vector<SProblem>& problems)
{
    const auto getKey = [](const SProblem& problem) { return std::tie(problem.line, problem.why); };
    std::ranges::sort(problems, {}, getKey);
    const auto isSame = [&](const SProblem& a, const SProblem& b) { return getKey(a) == getKey(b); };
    problems.erase(std::unique(problems.begin(), problems.end(), isSame), problems.end());
}

void ConvertFile(const std::vector<SShader>& stages, const SVocabulary& vocabulary, const SSettings& settings,
                 SConversion& result)
{
    const SShader& first = stages[0];
    result.text = first.text;
    if (!first.IsLegacy())
    {
        result.problems = CheckNewerShader(first, settings);
    }
    else if (first.stage == Stage::Other)
    {
        result.problems = {{1, "only vertex and fragment shaders are converted"}};
    }
    else if (first.stage == Stage::Unknown && first.hasMain)
    {
        result.problems = {{1, "this shows signs of both stages or of neither, and no macro chooses one: "
                               "give each stage a file that ends in .vert or .frag"}};
    }
    else
    {
        ConvertStages(stages, vocabulary, settings, result);
    }
    for (const SShader& shader : stages)
    {
        if ((shader.stage == Stage::Vertex || shader.stage == Stage::Fragment) && shader.hasMain)
        {
            result.compilations.push_back({shader.stage, shader.defines});
        }
    }
}
} // namespace

std::vector<SConversion> Convert(const std::vector<SOriginal>& originals, const SSettings& settings)
{
    std::vector<SConversion> conversions(originals.size());
    std::vector<std::vector<SShader>> files;
    SVocabulary vocabulary;
    for (size_t i = 0; i < originals.size(); ++i)
    {
        for (const SShader& shader : files.emplace_back(ReadShaders(originals[i], settings, conversions[i])))
        {
            vocabulary.Add(shader);
        }
    }
    std::map<std::string, std::map<Stage, SConverted>> pairs;
    for (size_t i = 0; i < originals.size(); ++i)
    {
        ConvertFile(files[i], vocabulary, settings, conversions[i]);
        for (const SShader& shader : files[i])
        {
            if (shader.hasMain && shader.IsLegacy())
            {
                pairs[shader.pair][shader.stage] = {&shader, &conversions[i]};
            }
        }
    }
    for (const auto& [name, stages] : pairs)
    {
        if (IsEs(settings.target) && stages.contains(Stage::Vertex) && stages.contains(Stage::Fragment))
        {
            RequireSamePrecisions(stages.at(Stage::Vertex), stages.at(Stage::Fragment));
        }
    }
    for (SConversion& conversion : conversions)
    {
        SortOut(conversion.problems);
        SortOut(conversion.doubts);
    }
    return conversions;
}

} // namespace portcheck::convert
