#pragma once
#include <glm/vec3.hpp>

namespace earth
{

using glm::vec3;
#include <shaders/real/constants.glsl>

} // namespace earth
