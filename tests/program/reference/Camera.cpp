#include "Camera.h"

namespace
{
std::string FormatPlace(glm::dvec2 place)
{
    return std::to_string(place.x) + "," + std::to_string(place.y);
}

// Columns: one pixel to the right, one pixel down, and from the eye to the middle of the picture.
glm::dmat3 GetPictureAxes(const SView& view)
{
    const glm::dvec3 east = GetUpAt({0, view.above.y + 90});
    const glm::dvec3 ahead = -GetUpAt({view.above.x - view.tiltDegrees, view.above.y});
    const double pixel = 2 * std::tan(glm::radians(view.fovDegrees / 2)) / std::min(view.size.x, view.size.y);
    return {east * pixel, glm::cross(ahead, east) * pixel, ahead};
}
} // namespace

glm::dvec3 GetUpAt(glm::dvec2 place)
{
    const glm::dvec2 angle = glm::radians(place);
    return {std::cos(angle.x) * glm::dvec2(std::cos(angle.y), std::sin(angle.y)), std::sin(angle.x)};
}

Strings SView::GetCameraOptions() const
{
    return {"--look-at",  FormatPlace(above),
            "--distance", std::to_string(distance),
            "--fov",      std::to_string(fovDegrees),
            "--size",     std::to_string(size.x) + "x" + std::to_string(size.y),
            "--tilt",     std::to_string(tiltDegrees)};
}

Strings SView::GetOptions() const
{
    return GetCameraOptions() + Strings{"--sun", FormatPlace(sun)};
}

glm::dvec3 SView::GetRay(glm::dvec2 pixel) const
{
    return glm::normalize(GetPictureAxes(*this) * glm::dvec3(pixel - 0.5 * glm::dvec2(size), 1));
}

glm::dvec2 SView::Project(glm::dvec3 point) const
{
    const glm::dvec3 inPicture = glm::inverse(GetPictureAxes(*this)) * (point - GetEye());
    return glm::dvec2(inPicture) / inPicture.z + 0.5 * glm::dvec2(size);
}

double SView::GetMiss(glm::dvec2 pixel) const
{
    const glm::dvec3 ray = GetRay(pixel);
    return glm::dot(ray, GetEye()) < 0 ? glm::length(glm::cross(GetEye(), ray)) : distance;
}

std::optional<glm::dvec3> SView::FindGround(glm::dvec2 pixel) const
{
    const glm::dvec3 ray = GetRay(pixel);
    const glm::dvec3 eye = GetEye();
    const double b = glm::dot(eye, ray);
    const double discriminant = b * b - distance * distance + 1;
    if (discriminant < 0 || b > 0)
    {
        return std::nullopt;
    }
    return eye + ray * (-b - std::sqrt(discriminant));
}
