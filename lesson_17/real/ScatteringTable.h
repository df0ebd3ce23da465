#pragma once
#include <glm/vec3.hpp>
#include <vector>

namespace earth
{

// The sunlight that the air scatters toward a camera above it, for every line of sight and every
// sun. GetHaze in shaders/real/haze.glsl reads it, and docs/real-look.md explains its three axes.
struct SScatteringTable
{
    static constexpr int GROUND_RAYS = 24;
    static constexpr int LIMB_RAYS = 32;
    static constexpr int SUN_HEIGHTS = 64;
    static constexpr int SUN_AZIMUTHS = 16;

    // Square roots, because they fade into twilight more evenly between cells. A radiance of 1 is
    // that of white ground under a sun overhead, with no air.
    std::vector<glm::vec3> rootOfRadiance;
};

SScatteringTable ComputeScatteringTable();

} // namespace earth
