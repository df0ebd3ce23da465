#pragma once
#include "FixedState.h"

#include <GL/gl.h>

// A display list may change the state between its draws, where nobody can ask the driver. So for
// --write-shaders it is compiled in pieces, cut before each draw that may meet a new state, and played
// piece by piece. The driver still does all that the list says, and we keep no model of its state.
namespace portcheck
{

// These return true if they have made the program's call, and false if it must go to the driver.
bool TakeNewList(GLuint name, GLenum mode);
bool TakeEndList();
bool TakeCallList(SCall& call, GLuint name);
bool TakeCallLists(SCall& call, GLsizei count, GLenum type, const void* names);

void NoteDeletedLists(GLuint first, GLsizei count);

// Returns false if no list is being compiled.
bool PutDrawInList(SCall& call, Primitive primitive);

} // namespace portcheck
