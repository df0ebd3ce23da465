#pragma once
#include "Call.h"

#include <GL/gl.h>

// Draws that Core Profile accepts with no error, and turns into another picture. They are looked for on a
// compatibility context alone: on any other, the program already has the picture that it will keep.
namespace portcheck
{

void NoteFormat(const SCall& call, GLenum format);
void CheckSilentChanges(SCall& call, GLenum mode);

} // namespace portcheck
