#pragma once
#include <filesystem>
#include <glm/vec4.hpp>
#include <lesson_17/places/Markers.h>
#include <lesson_17/real/RealSettings.h>
#include <lesson_17/steps/StepTable.h>
#include <optional>

namespace earth
{

enum class Look
{
    Classic,
    Real,
};

struct SLookSettings
{
    Look look = Look::Real;
    int step = LAST_STEP; // the stage of the port that draws the classic look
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
    bool IsTransparent() const { return background && background->a == 0; }
    bool IsLegacy() const { return look == Look::Classic && step < LAST_STEP; }
};

} // namespace earth
