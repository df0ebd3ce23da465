#pragma once
#include "Window.h"

#include <optional>

namespace chapter3
{

// The size in pixels of the screen that a window is on, after Show. Nothing if there is no display.
std::optional<glm::ivec2> GetScreenPixelSize(const CWindow& window);

// How much larger than at 96 dots an inch the user wants things on the screen of the open window.
// On X11 that is the resource Xft.dpi, which every desktop sets; otherwise it is the screen's density.
float GetDesktopScale();

// Makes a window larger by that scale, as far as its screen has room, unless the desktop has done so itself.
void ScaleToDesktop(const CWindow& window);

} // namespace chapter3
