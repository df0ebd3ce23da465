#pragma once
#include "Code.h"

// A vertex's colours, by section 2.14 of the OpenGL 2.1 specification.
namespace portcheck::fixed
{

// Whether some state keeps its highlights apart, to add them after texturing.
bool HasSeparateSpecular(const States& states, uint32_t terms);

// The functions Shine and Light, and the lines of main that write frontColour, backColour, frontSecondary
// and backSecondary. Those read `position` and `normal`, which are in eye space.
std::vector<SDefinition> DefineLighting(const States& states, uint32_t terms);
Code WriteColours(const States& states, uint32_t terms);

} // namespace portcheck::fixed
