#pragma once
#include <filesystem>
#include <glm/vec4.hpp>
#include <lesson_17/places/Markers.h>
#include <lesson_17/real/RealSettings.h>
#include <lesson_17/steps/StepTable.h>
#include <optional>

namespace earth
{

constexpr int MIN_SLICES = 4;
constexpr int MAX_SLICES = 512;

enum class Look
{
    Classic,
    Real,
};

struct SLookSettings
{
    Look look = Look::Real;
    int step = CLASSIC_STEP;   // the stage of the port that draws the classic look
    int slices = 0;            // of its sphere; 0 for as many as look round
    int layers = FIXED_LAYERS; // that step fixed draws
    SRealSettings real;
    bool isWireframe = false;
    bool smoothsEdge = true; // in the shader; multisampling makes that needless
    std::optional<std::filesystem::path> shaderFolder;
    std::optional<glm::vec4> background; // in place of the sky; either opaque or all zero
    MarkerSets markers;

    bool operator==(const SLookSettings&) const = default;

    void SetStep(int newStep)
    {
        look = Look::Classic;
        step = newStep;
    }
    bool IsAtStep(int some) const { return look == Look::Classic && step == some; }
    bool ShowsRelief() const { return look == Look::Real && real.hasRelief; }
    bool IsTransparent() const { return background && background->a == 0; }
    bool IsLegacy() const { return GetStepInForce().IsLegacy(); }
    // The real look goes on from the classic one, and needs what that needs.
    const SStep& GetStepInForce() const { return GetStep(look == Look::Classic ? step : CLASSIC_STEP); }
};

} // namespace earth
