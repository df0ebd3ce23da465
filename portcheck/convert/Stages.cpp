// Which stages a file holds. Macros that choose between them may have any name, so each is tried.
#include "Stages.h"

#include <algorithm>
#include <cctype>
#include <map>

namespace portcheck::convert
{
namespace
{
// A macro, as some condition asks for it.
struct SSwitch
{
    std::string name;
    std::string on;
    std::optional<std::string> off;
    std::string condition;
    Stage stageByName = Stage::Unknown;
};

struct SSigns
{
    bool isVertex = false;
    bool isFragment = false;

    void Add(std::span<const SToken> passage)
    {
        for (const SToken& token : passage)
        {
            isVertex |=
                IsAmong(token.text, "gl_Position attribute gl_Vertex gl_Normal gl_FrontColor ftransform");
            isFragment |= IsAmong(token.text, "gl_FragColor gl_FragData gl_FragCoord gl_FragDepth discard");
        }
    }

    Stage GetStage() const
    {
        return isVertex == isFragment ? Stage::Unknown : isVertex ? Stage::Vertex : Stage::Fragment;
    }
};

// In lower case.
std::vector<std::string> SplitName(std::string_view name)
{
    std::vector<std::string> words(1);
    for (const unsigned char character : name)
    {
        if (std::string_view("_-./").find(static_cast<char>(character)) != std::string_view::npos)
        {
            words.emplace_back();
        }
        else
        {
            words.back() += static_cast<char>(std::tolower(character));
        }
    }
    return words;
}

Stage GetStageOfWord(const std::string& word)
{
    return word == "pixel" ? Stage::Fragment : source::GetStage("a." + word);
}

// COMPILE_VS names a stage, and VERTEX_COLOURS does not.
Stage GetStageOfMacro(std::string_view name)
{
    std::vector<std::string> words = SplitName(name);
    std::erase_if(words, [](const std::string& word) {
        return word.empty() || IsAmong(word, "shader stage program type is compile compiling build");
    });
    return words.size() == 1 ? GetStageOfWord(words[0]) : Stage::Unknown;
}

std::vector<SSwitch> FindSwitches(const std::vector<Tokens>& lines)
{
    std::map<std::string_view, std::string> numbers;
    std::set<std::string> conditions;
    std::vector<SSwitch> switches;
    for (const Tokens& line : lines)
    {
        const std::string_view directive = GetDirectiveName(line);
        if (directive == "define" && line.size() == 4 && line[3].IsNumber())
        {
            numbers[line[2].text] = line[3].text;
        }
        for (size_t i = 2; i < line.size() && IsAmong(directive, "if elif ifdef ifndef"); ++i)
        {
            const std::string& name = line[i].text;
            if (!line[i].IsWord() || name == "defined" || name.starts_with("GL_") || name.starts_with("__"))
            {
                continue;
            }
            SSwitch found = {name, "1", "0", name, GetStageOfMacro(name)};
            if (directive.ends_with("def") || line[i - (line[i - 1].text == "(" ? 2 : 1)].text == "defined")
            {
                found = {name, "1", std::nullopt, "defined(" + name + ")", found.stageByName};
            }
            else if (IsAmong(TextAt(line, i + 1), "== !=") && i + 2 < line.size())
            {
                const std::string& other = line[i += 2].text;
                const std::string value = numbers.contains(other) ? numbers[other] : other;
                found = {name, value, "0", std::string(name).append(" == ").append(value),
                         GetStageOfMacro(other)};
            }
            if (conditions.insert(found.condition).second)
            {
                switches.push_back(std::move(found));
            }
        }
    }
    return switches;
}

// The stage that the compiler gets with these macros and no others; Other if they leave no main.
Stage TryMacros(const std::vector<Tokens>& lines, const Defines& defines, bool needsMain, Stage withNoSigns)
{
    const Tokens code = glsl::Preprocess(lines, glsl::Origin::Sent, defines).code;
    SSigns signs;
    signs.Add(code);
    if (needsMain && !HasMain(code))
    {
        return Stage::Other;
    }
    // A fragment shader with an output of its own shows no sign, but a whole vertex shader always does.
    const bool hasSigns = signs.isVertex || signs.isFragment;
    return hasSigns || (needsMain && withNoSigns == Stage::Vertex) ? signs.GetStage() : withNoSigns;
}

std::string JoinConditions(const std::vector<SSwitch>& switches)
{
    std::string condition;
    for (const SSwitch& one : switches)
    {
        condition += (condition.empty() ? "" : " || ") + one.condition;
    }
    return condition;
}

SShader MakeStage(Stage stage, const std::vector<SSwitch>& own, const std::vector<SSwitch>& others,
                  Defines defines)
{
    for (const SSwitch& other : others)
    {
        defines[other.name] = other.off;
    }
    if (!own.empty())
    {
        defines[own[0].name] = own[0].on;
    }
    return {.stage = stage,
            .defines = std::move(defines),
            .condition = own.empty() ? "!(" + JoinConditions(others) + ")" : JoinConditions(own)};
}

// Empty unless some of the switches choose between the stages. `given` holds in each trial.
std::vector<SShader> SplitStages(const std::vector<Tokens>& lines, const std::vector<SSwitch>& switches,
                                 const Defines& given, const Defines& defines)
{
    const bool needsMain = std::ranges::any_of(lines, [](const Tokens& line) { return HasMain(line); });
    const Stage withNone = TryMacros(lines, given, needsMain, Stage::Unknown);
    std::map<Stage, std::vector<SSwitch>> choosers;
    bool isNamed = false;
    for (const SSwitch& one : switches)
    {
        // Any option may add a sign of the stage, such as a discard, to a shader that has none yet.
        if (isNamed && one.stageByName == Stage::Unknown && withNone != Stage::Other)
        {
            break;
        }
        Defines trial = given;
        trial[one.name] = one.on;
        const Stage stage = TryMacros(lines, trial, needsMain, one.stageByName);
        if ((stage == Stage::Vertex || stage == Stage::Fragment) &&
            (stage != withNone || stage == one.stageByName))
        {
            choosers[stage].push_back(one);
            isNamed |= stage == one.stageByName;
        }
    }
    // If all choose one stage, the other is what comes without them.
    const bool hasDefault = withNone == Stage::Vertex || withNone == Stage::Fragment;
    const bool isFragmentAlone = needsMain && withNone == Stage::Unknown && !choosers.contains(Stage::Vertex);
    if (choosers.empty() ||
        (choosers.size() == 1 && (hasDefault ? choosers.contains(withNone) : !isNamed || isFragmentAlone)))
    {
        return {};
    }
    return {MakeStage(Stage::Vertex, choosers[Stage::Vertex], choosers[Stage::Fragment], defines),
            MakeStage(Stage::Fragment, choosers[Stage::Fragment], choosers[Stage::Vertex], defines)};
}
} // namespace

std::vector<SShader> FindStages(const std::vector<Tokens>& lines, Stage stageByName, const Defines& defines)
{
    SSigns signs; // a macro's body counts where it is used
    signs.Add(glsl::Preprocess(lines, glsl::Origin::Source, {}).code);
    for (const Tokens& line : lines)
    {
        signs.Add(line[0].text == "#" ? std::span<const SToken>() : line);
    }
    if (stageByName == Stage::Unknown || (stageByName == Stage::Vertex && signs.isFragment) ||
        (stageByName == Stage::Fragment && signs.isVertex))
    {
        // Each trial reads the whole file.
        constexpr size_t MAX_TRIALS = 32;
        std::vector<SSwitch> switches = FindSwitches(lines);
        std::ranges::stable_sort(switches, {},
                                 [](const SSwitch& one) { return one.stageByName == Stage::Unknown; });
        switches.resize(std::min(switches.size(), MAX_TRIALS));
        // The user's macros may be needed to reach the stages, or may choose one themselves.
        std::vector<SShader> stages = SplitStages(lines, switches, {}, defines);
        if (stages.empty() && !defines.empty())
        {
            stages = SplitStages(lines, switches, defines, defines);
        }
        if (!stages.empty())
        {
            return stages;
        }
    }
    return {
        SShader{.stage = stageByName != Stage::Unknown ? stageByName : signs.GetStage(), .defines = defines}};
}

std::set<std::string> FindOpenMacros(const std::vector<Tokens>& lines)
{
    std::set<std::string> names;
    for (const SSwitch& one : FindSwitches(lines))
    {
        names.insert(one.name);
    }
    for (const Tokens& line : lines)
    {
        names.erase(std::string(GetDirectiveName(line) == "define" ? TextAt(line, 2) : ""));
    }
    return names;
}

std::string GetNameOfPair(std::string_view path)
{
    std::string name;
    for (const std::string& word : SplitName(path))
    {
        name += GetStageOfWord(word) == Stage::Unknown ? word + "/" : "";
    }
    return name;
}

} // namespace portcheck::convert
