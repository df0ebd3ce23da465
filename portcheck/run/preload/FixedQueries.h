#pragma once
#include "Call.h"
#include "portcheck/fixed/State.h"

#include <GL/gl.h>
#include <array>

// What FixedState.cpp and FixedTextures.cpp share. A question that an old driver does not know gets 0.
namespace portcheck::query
{

using Vector = std::array<GLfloat, 4>;

bool IsEnabled(GLenum name);
GLint GetInteger(GLenum name);
Vector GetVector(GLenum name);

// Records the first few different values of each. The name must be a constant, as in "gl_ClipPlane[#]".
void See(SCall& call, const char* name, int index, const Vector& value, int size = 4);

// Returns whether the unit generates coordinates from the normal.
bool ReadTextureUnit(SCall& call, int unit, bool drawsSprites, fixed::SDraw& draw);

} // namespace portcheck::query
