#pragma once
#include <lesson_17/ILook.h>
#include <lesson_17/assets/EarthMaps.h>
#include <libchapter3/shader/ShaderProgram.h>
#include <libchapter3/window/ContextProfile.h>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace earth
{

constexpr int FIXED_STEP = -1; // the fixed-function renderer, which comes before step 0
constexpr int CLASSIC_STEP = 5;
constexpr int LAST_STEP = 6;
constexpr int FIXED_LAYERS = 5; // the passes in which step fixed draws Earth

// What a step's look is made from.
struct SStepInputs
{
    std::optional<CShaderProgram> program;
    const SEarthMaps& maps;
    int layers;
};

// What a file of the project has between the marks [listing NAME] and [end].
struct SPassage
{
    std::string_view file;
    std::string_view name;

    bool operator==(const SPassage&) const = default;
};

// One stage of the port.
struct SStep
{
    std::string name; // as --step takes it
    std::string_view summary;
    ContextProfile profile;                // that it runs on unless another is chosen
    bool hasVao;                           // whether the client binds the default one
    std::string shaders;                   // under shaders/, without .vert and .frag; empty if it has none
    std::vector<std::string> attributes{}; // by location, if it fixes those
    std::unique_ptr<ILook> (*makeLook)(SStepInputs&& inputs);
    std::vector<SPassage> listings; // its frame first, and then what that rests on

    bool IsLegacy() const { return profile == ContextProfile::Compatibility; }
};

// From FIXED_STEP to LAST_STEP.
const SStep& GetStep(int step);

// What --list-steps prints.
std::string DescribeSteps();

} // namespace earth
