#pragma once
#include "Namespace.h"
#include "scene/Frame.h"

#include <libchapter3/mesh/MeshP3NT2.h>

namespace earth
{

struct SSphereShape
{
    int slices;       // around the equator; there are half as many stacks
    float radius;     // of the corners
    float edgeMargin; // how far the mesh must swell to cover every pixel that the true sphere touches
};

// As few triangles as still look round at this size on screen, unless the frame names its slices.
SSphereShape ChooseGlobeShape(const SFrame& frame);

// A unit sphere in buffer objects, made anew when another tessellation is asked for.
class CSphereMesh
{
public:
    const CMeshP3NT2& GetMesh(int slices);

private:
    CMeshP3NT2 m_mesh{"sphere"};
    int m_slices = 0;
};

} // namespace earth
