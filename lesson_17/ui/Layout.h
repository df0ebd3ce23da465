#pragma once
#include <glm/vec2.hpp>
#include <lesson_17/Namespace.h>
#include <libchapter3/scene/OrbitCamera.h>

// How the panel and Earth share the window. No Dear ImGui here.
namespace earth
{

// From the top left corner of the window.
struct SArea
{
    glm::vec2 corner;
    glm::vec2 size;

    bool operator==(const SArea&) const = default;
};

// Pixels for each unit of the panel's own measure, when the user has not chosen. The panel is as large a
// part of any window as it is of 800x600, or as large as the desktop's other text as far as there is room.
float ChooseUiScale(glm::ivec2 size, float desktopScale, float pixelsPerUnit);

// The camera that shows in this area of a picture what `camera` would show if the area were all of it.
SOrbitCamera FitCamera(SOrbitCamera camera, const SArea& area, glm::ivec2 size);

} // namespace earth
