#include "Call.h"

#include "Context.h"
#include "FixedDraws.h"
#include "Recorder.h"

#include <GL/gl.h>
#include <string_view>
#include <utility>

namespace portcheck
{
namespace
{
constinit CDriverFunction<GLenum()> g_getError("glGetError");

const char* NameError(GLenum error)
{
    constexpr const char* NAMES[] = {"GL_INVALID_ENUM",
                                     "GL_INVALID_VALUE",
                                     "GL_INVALID_OPERATION",
                                     "GL_STACK_OVERFLOW",
                                     "GL_STACK_UNDERFLOW",
                                     "GL_OUT_OF_MEMORY",
                                     "GL_INVALID_FRAMEBUFFER_OPERATION",
                                     "GL_CONTEXT_LOST"};
    return error - GL_INVALID_ENUM < std::size(NAMES) ? NAMES[error - GL_INVALID_ENUM] : "an unknown error";
}

bool IsQueryOrClear(std::string_view name)
{
    return name.starts_with("glGet") || name == "glClear";
}
} // namespace

[[gnu::flatten]] void* Enter(SCall& call)
{
    // Calls without a context do nothing: a program that failed to get one must not pass as clean.
    // The question comes before the first glBegin that has a context, so never after it.
    void* function = GetDriverFunction(call.command);
    t_mayHaveChanged |= call.command.mayChangeState;
    SJournal& journal = GetJournal();
    if (!journal.sawOpenGL && HasContext()) [[unlikely]]
    {
        journal.sawOpenGL = true;
    }
    if ((call.command.lackBits & journal.targetBit) != 0)
    {
        Record(call, Kind::Function, {call.command.name});
    }
    return function;
}

void Leave(SCall& call)
{
    SContext* context = t_context;
    if (t_isInsideBegin || !context)
    {
        return;
    }
    context->isUnused = context->isUnused && IsQueryOrClear(call.command.name);
    if (const GLenum error = g_getError(); error != GL_NO_ERROR) [[unlikely]]
    {
        Record(call, Kind::Error, {NameError(error), " in ", call.command.name}, "gl-error");
        if (context->heldError == GL_NO_ERROR) // as a driver keeps the first error only
        {
            context->heldError = error;
        }
    }
}

unsigned TakeError()
{
    return g_getError();
}

unsigned RestoreError(SCall& call, unsigned error)
{
    if (t_isInsideBegin)
    {
        return error;
    }
    if (error != GL_NO_ERROR)
    {
        Record(call, Kind::Error, {NameError(error), " before ", call.command.name}, "gl-error");
    }
    return t_context && t_context->heldError != GL_NO_ERROR ? std::exchange(t_context->heldError, GL_NO_ERROR)
                                                            : error;
}

} // namespace portcheck
