#pragma once
#include "Call.h"
#include "portcheck/fixed/State.h"

namespace portcheck
{

enum class Primitive
{
    Points,
    Lines,
    Triangles,
    Quads, // and polygons
    Pixels
};

namespace query
{
// Asks the driver what the fixed pipeline would do with such a draw, and records the values of its lights
// and the like. There must be a compatibility context. The state is left as it was, but not glGetError.
fixed::SDraw ReadState(SCall& call, Primitive primitive);
} // namespace query

} // namespace portcheck
