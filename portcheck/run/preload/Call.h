#pragma once
#include "Commands.h"

namespace portcheck
{

struct SCaller;

// One call from the program to a wrapper.
struct SCall
{
    SCommand& command;
    const void* returnAddress;
    const void* stackPointer;
    SCaller* caller = nullptr;      // once it has been looked up
    const char* lastName = nullptr; // GL_LUMINANCE as both formats of an upload is one use
};

// Every wrapper of an OpenGL function has the driver's call between these two. The first records the
// function if the target lacks it, and returns the driver's. The second records the driver's error.
void* Enter(SCall& call);
void Leave(SCall& call);

// Takes the driver's oldest error, which the program will then never see.
unsigned TakeError();

// Takes the driver's answer to glGetError, and gives what it would have been had Leave not asked first.
unsigned RestoreError(SCall& call, unsigned error);

// The body of the wrappers that have no check of their own. They are thousands, with far fewer signatures.
template <class Result, class... Parameters>
[[gnu::noinline]] Result Pass(SCommand& command, const void* returnAddress, const void* stackPointer,
                              Parameters... arguments)
{
    struct SGuard
    {
        SCall call;
        ~SGuard() { Leave(call); }
    } guard = {{command, returnAddress, stackPointer}};
    return reinterpret_cast<Result (*)(Parameters...)>(Enter(guard.call))(arguments...);
}

} // namespace portcheck
