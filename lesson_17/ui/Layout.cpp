#include "Layout.h"

#include <algorithm>
#include <cmath>

namespace earth
{

float ChooseUiScale(glm::ivec2 size, float desktopScale, float pixelsPerUnit)
{
    // In tenths, so that a window which is being resized seldom needs new fonts.
    const auto fit = [&](int width, int height) {
        return float(std::min(10 * size.x / width, 10 * size.y / height)) / 10;
    };
    return std::max({pixelsPerUnit, fit(800, 600), std::min(desktopScale, fit(520, 400))});
}

SOrbitCamera FitCamera(SOrbitCamera camera, const SArea& area, glm::ivec2 size)
{
    const double focalLength = camera.GetFocalLengthPixels(area.size);
    camera.fovDegrees = 2 * glm::degrees(std::atan(0.5 * std::min(size.x, size.y) / focalLength));
    const glm::dvec2 up(1, -1);
    const glm::dvec2 axis = glm::dvec2(area.corner) + (0.5 + up * camera.offset) * glm::dvec2(area.size);
    camera.offset = up * (axis / glm::dvec2(size) - 0.5);
    return camera;
}

} // namespace earth
