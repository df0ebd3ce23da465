#pragma once
#include <cmath>
#include <glm/trigonometric.hpp>
#include <glm/vec3.hpp>

namespace chapter3
{

// A place on a sphere, in degrees. North is +Y, longitude 0 is +Z, and 90 east is +X.
struct SLatLon
{
    double latitude = 0;
    double longitude = 0;
};

inline glm::dvec3 ToDirection(SLatLon place)
{
    const double latitude = glm::radians(place.latitude);
    const double longitude = glm::radians(place.longitude);
    return {std::cos(latitude) * std::sin(longitude), std::sin(latitude),
            std::cos(latitude) * std::cos(longitude)};
}

inline SLatLon ToLatLon(glm::dvec3 direction)
{
    return {glm::degrees(std::atan2(direction.y, std::hypot(direction.x, direction.z))),
            glm::degrees(std::atan2(direction.x, direction.z))};
}

// Into -180 to 180.
inline double WrapDegrees(double degrees)
{
    return std::remainder(degrees, 360.0);
}

} // namespace chapter3
