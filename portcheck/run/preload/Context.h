#pragma once
#include "Call.h"
#include "portcheck/run/Journal.h"

// The calling thread's current context. Asking the driver, rather than keeping a copy of its state,
// stays right across deleted objects and glPopClientAttrib.
namespace portcheck
{

struct SFeatures
{
    bool areKnown;
    int version; // 32 for 3.2
    Profile profile;
    bool isForwardCompatible;
    bool hasBuffers;
    bool hasPrograms;
    bool hasVertexArrays;
    bool hasPipelines;
    bool hasIndirectDraws;
    bool hasSwizzles;
    bool hasFramebuffers;
    bool hasReadFramebuffer;
    bool hasPackBuffers;
    unsigned rowOrderSwitch; // by which glReadPixels gives the top row first, or 0
};

struct SContext
{
    SFeatures features;
    const SContext* shareGroup; // the first of the contexts that share its objects
    const SCaller* maker;
    SContextEntry* entry; // once it has been current, unless the journal is full
    bool isOsMesa;
    bool isUnused;      // it has seen only queries and glClear, and no swap
    unsigned heldError; // which we took from the driver, and owe to the program's glGetError
};

// Null if there is none, or if it was made current behind our back.
inline constinit thread_local SContext* t_context = nullptr;

// Between glBegin and glEnd any question to the context is an error.
inline constinit thread_local bool t_isInsideBegin = false;

// While a display list is recorded, most calls go into it, and ours would too.
inline constinit thread_local bool t_isInsideList = false;

// These take the window system's handles, or null for none.
void NoteNewContext(SCall& call, const void* handle, const void* sharedWith, bool isOsMesa = false);
void NoteCurrentContext(bool hasSucceeded, const void* handle);

enum class Binding
{
    ArrayBuffer,
    IndexBuffer,
    IndirectBuffer,
    VertexArray,
    Program // or a program pipeline
};

// These raise no GL error, and return false if there is no context to ask.
// A context that is too old to know a binding is not asked, and has nothing bound.
bool IsNothingBound(Binding binding);
bool HasContext();
bool HasPipelines();
bool IsDesktopContext();

// For whoever knows that there is a context, and that it has the name.
int GetInteger(unsigned name);
bool IsEnabled(unsigned capability);
bool HasExtension(const char* name);

} // namespace portcheck
