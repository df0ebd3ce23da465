#pragma once
#include <filesystem>
#include <optional>

namespace earth
{

enum class Look
{
    Classic,
    Real,
};

constexpr int LAST_STEP = 5;

struct SLookSettings
{
    Look look = Look::Real;
    int step = LAST_STEP; // the stage of the port that draws the classic look
    bool hasAtmosphere = true;
    bool hasStars = true;
    bool isWireframe = false;
    bool smoothsEdge = true; // in the shader; multisampling makes that needless
    std::optional<std::filesystem::path> shaderFolder;
};

} // namespace earth
