#pragma once
#include "Call.h"

#include <GL/gl.h>

// What the wrappers look for before they pass a call on. generate_wrappers.py says which calls which.
namespace portcheck
{

struct SLackedEnum
{
    GLenum value;
    unsigned lackBits; // the targets that lack it
    const char* name;
};

std::span<const SLackedEnum> GetLackedEnums(); // generated, and sorted by value

// Arguments.
void CheckEnum(SCall& call, GLenum value);
void CheckCapability(SCall& call, GLenum capability);
void CheckFormat(SCall& call, GLenum format);
void CheckBorder(SCall& call, GLint border);
void CheckClearMask(SCall& call, GLbitfield mask);
void CheckStringName(SCall& call, GLenum name);
void CheckLineWidth(SCall& call, GLfloat width);
void CheckPolygonFace(SCall& call, GLenum face);
void CheckPointerQuery(SCall& call, GLenum name);

template <class Value>
void CheckWrapMode(SCall& call, GLenum name, const Value* value)
{
    if (value && (name == GL_TEXTURE_WRAP_S || name == GL_TEXTURE_WRAP_T || name == GL_TEXTURE_WRAP_R))
    {
        CheckEnum(call, static_cast<GLenum>(*value));
    }
}

// Draws, and the state that they meet.
void CheckProgram(SCall& call);
void CheckDraw(SCall& call, GLenum mode);
void CheckBegin(SCall& call, GLenum mode);
void CheckListCall(SCall& call);
void CheckVertexArray(SCall& call);
void CheckVertexArrayName(SCall& call, GLuint name);
void CheckVertexSource(SCall& call, const void* pointer);
void CheckIndexSource(SCall& call);
void CheckIndirectSource(SCall& call);
void NoteDraw(SCall& call);
void NoteEnd();
void NoteNewList();
void NoteEndList();
void NoteProgram(GLuint program);

// GLUT draws its menus with the fixed pipeline, whether or not anybody opens one in this run.
void NoteGlutMenu(SCall& call);

} // namespace portcheck
