#pragma once
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

namespace earth
{

// All that a look needs to draw one picture. Lengths are in Earth radii.
struct SFrame
{
    glm::ivec2 size;
    glm::mat4 model; // Earth's turn about its axis
    glm::mat4 view;
    glm::mat4 projection;
    glm::vec3 eyeInWorld;
    glm::vec3 toSunInWorld;
    float focalLengthPixels;
    float horizonPixelSize; // the length that one pixel covers at Earth's edge
    double time;
    int slices = 0; // of the sphere, if the user has chosen them
};

} // namespace earth
