#pragma once
#include "SphereMesh.h"

namespace earth
{

// One way to draw Earth.
class ILook
{
public:
    virtual ~ILook() = default;

    virtual void Draw(const SFrame& frame) = 0;
    // The sphere that Draw uses.
    virtual SSphereShape GetShape(const SFrame& frame) const { return ChooseGlobeShape(frame); }
};

} // namespace earth
