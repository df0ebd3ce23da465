#include "SphereMesh.h"

#include <algorithm>
#include <glm/gtc/constants.hpp>

namespace earth
{

SSphereShape ChooseGlobeShape(const SFrame& frame)
{
    constexpr float MAX_SAG_PIXELS = 0.25F;
    // A chord across the angle a runs a * a / 8 inside its circle.
    const auto getSag = [](int slices) { return std::pow(glm::two_pi<float>() / float(slices), 2.0F) / 8; };
    // Few levels, so that zooming seldom makes a new mesh. Below 64 the map would warp at the poles.
    int slices = 0;
    for (const int level : {64, 96, 128, 192, 256, 384, 512})
    {
        slices = level;
        if (getSag(slices) <= MAX_SAG_PIXELS * frame.horizonPixelSize)
        {
            break;
        }
    }
    if (frame.slices > 0 && frame.slices < slices)
    {
        return {frame.slices, 1, 0}; // too coarse to pass for round, so it keeps its true outline
    }
    slices = std::max(slices, frame.slices);
    // A corner may lie a whole diagonal beyond the horizon, which is eight such sags inside it.
    return {slices, 1, frame.horizonPixelSize + 8 * getSag(slices)};
}

const CMeshP3NT2& CSphereMesh::GetMesh(int slices)
{
    if (slices != m_slices)
    {
        m_mesh.Copy(MakeSphere(slices, slices / 2));
        m_slices = slices;
    }
    return m_mesh;
}

} // namespace earth
