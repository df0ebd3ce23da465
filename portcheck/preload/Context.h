#pragma once

// Questions to the calling thread's current context. Asking the driver, rather than keeping a copy
// of its state, stays right across contexts, deleted objects and glPopClientAttrib.
namespace portcheck
{

enum class Binding
{
    ArrayBuffer,
    IndexBuffer,
    VertexArray,
    Program // or a program pipeline
};

// Raises no GL error, except between glBegin and glEnd: a context that is too old to know the binding
// is not asked, and has nothing bound. Both return false if no context is current.
bool IsNothingBound(Binding binding);
bool IsDesktopContext();

} // namespace portcheck
