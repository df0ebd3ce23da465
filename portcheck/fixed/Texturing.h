#pragma once
#include "Code.h"

// Texture coordinates, look-ups and environments, by sections 2.11.4 and 3.8 of the OpenGL 2.1 specification.
namespace portcheck::fixed
{

// A unit has a sampler for each kind of texture that it held. Most have one.
struct SSampler
{
    std::string name;
    std::string type;
    int unit = 0;
    int spareUnit = 0; // samplers of two types must not point at one unit, so an idle one points here
    States states;     // those that read it
};

std::vector<SSampler> ListSamplers(const States& states);

// For the vertex shader: writes texCoord0 and so on, from `eye`, `normal`, `mirrored` and `onSphere`.
Code WriteCoordinates(const States& states, uint32_t terms, int unit);

// For the fragment shader: changes `colour`, and may read `primary`. Old OpenGL spreads a depth over
// the channels by itself.
Code WriteTexturing(const States& states, int unit, bool mustSpreadDepth);

} // namespace portcheck::fixed
