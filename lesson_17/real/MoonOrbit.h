#pragma once
#include "Constants.h"

#include <glm/mat3x3.hpp>

namespace earth
{

const double MOON_RADIUS = 1737.4 / EARTH_RADIUS_KM;

struct SMoon
{
    glm::dvec3 inWorld;     // from Earth's centre, in Earth radii
    glm::dmat3 moonToWorld; // its own axes are laid out as Earth's, with longitude 0 on the near side
};

// A time is as in scene/Astronomy.h.
SMoon GetMoon(double time);

} // namespace earth
