// Which branches belong to a stage on the target. The file is preprocessed for each stage, in the new
// language and in the old ones. A branch that only some other reading takes is not this shader's. One that
// none takes, as under #if 0, is, since its author may turn it on.
#include "Branches.h"

#include "Stages.h"

#include <algorithm>
#include <charconv>

namespace portcheck::convert
{
namespace
{
using glsl::Truth;
using Reading = std::vector<Truth>; // for each line, whether the compiler gets it

struct SBranch
{
    size_t start = 0; // its directive, among the lines
    bool isKept = true;
    bool isSure = true;
    bool isOuterKept = true;
};

Reading ReadAs(const std::vector<Tokens>& lines, Defines defines, int version, bool isES)
{
    defines["__VERSION__"] = std::to_string(version);
    defines["GL_ES"] = isES ? std::optional("1") : std::nullopt;
    return glsl::Preprocess(lines, glsl::Origin::Source, defines).isLineLive;
}

void ReadVersion(const std::vector<Tokens>& lines, SShader& shader)
{
    bool hasMain = false;
    for (const Tokens& line : lines)
    {
        hasMain |= line[0].text != "#" && HasMain(line);
        if (GetDirectiveName(line) == "version")
        {
            // Of several, each in its branch, the newest counts.
            const std::string_view digits = TextAt(line, 2);
            int number = 0;
            std::from_chars(digits.data(), digits.data() + digits.size(), number);
            shader.version = shader.hasVersion ? std::max(shader.version, number) : number;
            shader.hasVersion = true;
        }
    }
    shader.isPart = !hasMain && !shader.hasVersion;
}

// Without a version it may be GLSL 1.10 or ES 1.00, and only ES takes a precision.
bool WasES(const std::vector<Tokens>& lines, const SShader& shader)
{
    const auto hasPrecision = [&] {
        const Tokens code = glsl::Preprocess(lines, glsl::Origin::Sent, shader.defines).code;
        return std::ranges::count(code, "precision", &SToken::text) != 0;
    };
    return shader.hasVersion ? shader.version == 100 : hasPrecision();
}

// For each line, the branch that it lies in or opens.
std::vector<SBranch> FindBranches(const std::vector<Tokens>& lines, const Reading& own,
                                  const std::vector<Reading>& others)
{
    std::vector<SBranch> branches;
    std::vector<SBranch> open = {{lines.size()}};
    for (size_t i = 0; i < lines.size(); ++i)
    {
        const std::string_view directive = GetDirectiveName(lines[i]);
        if (IsAmong(directive, "elif else endif") && open.size() > 1)
        {
            open.pop_back();
        }
        if (IsAmong(directive, "if ifdef ifndef elif else"))
        {
            const SBranch outer = open.back();
            const auto takes = [&](const Reading& other) { return other[i] != Truth::No; };
            const auto passesOver = [&](const Reading& other) {
                return other[i] == Truth::No && (open.size() == 1 || other[outer.start] != Truth::No);
            };
            open.push_back({i, outer.isKept && (takes(own) || std::ranges::none_of(others, takes)),
                            outer.isSure && own[i] == Truth::Yes && std::ranges::any_of(others, passesOver),
                            outer.isKept});
        }
        branches.push_back(open.back());
    }
    return branches;
}

// A line that only gives the language its own words, and so computes nothing new.
bool IsAdapter(const Tokens& line)
{
    const auto isKeyword = [](const SToken& token) {
        return IsAmong(
            token.text,
            "in out varying attribute texture texture2D textureCube gl_FragColor lowp mediump highp");
    };
    if (GetDirectiveName(line) == "define")
    {
        return line.size() == 3 || (line.size() == 4 && isKeyword(line[3]));
    }
    return line[0].text == "#" || (IsAmong(line[0].text, "precision in out varying attribute") &&
                                   std::ranges::count(line, ";", &SToken::text) == 1);
}

void DoubtOtherBranches(const std::vector<Tokens>& lines, const Reading& before, const Reading& now,
                        SConversion& result)
{
    const Tokens* turn = nullptr; // the directive at which the readings parted
    for (size_t i = 0; i < lines.size(); ++i)
    {
        if ((before[i] == Truth::No) == (now[i] == Truth::No))
        {
            turn = nullptr;
            continue;
        }
        turn = turn ? turn : &lines[i];
        result.notes.insert(
            "Shaders now take their own branches for the target's __VERSION__ and GL_ES, with the precision "
            "that those set. The branches for other versions stay as they were.");
        if (!IsAdapter(lines[i]) &&
            (result.doubts.empty() || result.doubts.back().line != turn->front().line))
        {
            const std::string macro =
                std::ranges::count(*turn, "GL_ES", &SToken::text) != 0 ? "GL_ES" : "__VERSION__";
            result.doubts.push_back(
                {turn->front().line, macro + " has the target's value, and chooses other code"});
        }
    }
}

void TakeLines(const std::vector<Tokens>& lines, const std::vector<SBranch>& own,
               const std::vector<SBranch>* other, SShader& shader)
{
    for (size_t i = 0; i < lines.size(); ++i)
    {
        const Tokens& line = lines[i];
        // The condition of a branch that is left out still decides on those after it.
        if (!own[i].isKept && !(own[i].start == i && own[i].isOuterKept) &&
            GetDirectiveName(line) != "version")
        {
            continue;
        }
        if (line[0].text == "#")
        {
            shader.directives.push_back({line});
        }
        else
        {
            shader.code.insert(shader.code.end(), line.begin(), line.end());
        }
        for (const SToken& token : line)
        {
            if (!own[i].isSure)
            {
                shader.unsureLines.insert(token.line);
            }
            if (other && (*other)[i].isKept)
            {
                shader.sharedLines.insert(token.line);
            }
        }
    }
}
} // namespace

std::vector<SShader> ReadShaders(const SOriginal& original, const SSettings& settings, SConversion& result)
{
    const std::vector<Tokens> lines = glsl::SplitIntoLines(original.text);
    std::vector<SShader> shaders = FindStages(lines, source::GetStage(original.path), settings.defines);
    result.openMacros = FindOpenMacros(lines);
    std::vector<Reading> onTarget;
    std::vector<Reading> readings;
    for (SShader& shader : shaders)
    {
        shader.text = original.text;
        shader.pair = shaders.size() == 2 ? original.path : GetNameOfPair(original.path);
        ReadVersion(lines, shader);
        shader.wasES = WasES(lines, shader);
        std::erase_if(result.openMacros,
                      [&](const std::string& name) { return shader.defines.contains(name); });

        const Reading before =
            ReadAs(lines, shader.defines, shader.wasES ? 100 : shader.version, shader.wasES);
        const bool isES = IsEs(settings.target);
        onTarget.push_back(shader.IsLegacy() ? ReadAs(lines, shader.defines, isES ? 300 : 150, isES)
                                             : before);
        DoubtOtherBranches(lines, before, onTarget.back(), result);
        readings.insert(readings.end(), {before, onTarget.back(), ReadAs(lines, shader.defines, 110, false),
                                         ReadAs(lines, shader.defines, 100, true)});
    }
    const std::vector<SBranch> branches[] = {FindBranches(lines, onTarget.front(), readings),
                                             FindBranches(lines, onTarget.back(), readings)};
    for (size_t i = 0; i < shaders.size(); ++i)
    {
        TakeLines(lines, branches[i], shaders.size() == 2 ? &branches[1 - i] : nullptr, shaders[i]);
        shaders[i].hasMain = HasMain(shaders[i].code);
    }
    return shaders;
}

} // namespace portcheck::convert
