// Stands between the student's file and OpenGL. For each function that the file names, Compiler.cpp defines
//     #define glClear(...) workshop_probe::Watch(glClear, "glClear", __LINE__)(__VA_ARGS__)
// So an error has its line on every system, with no preloaded library, no debug output and no stack trace.
#pragma once
#include "Draws.h"

#include <type_traits>

namespace workshop_probe
{

inline bool g_isInBegin = false; // where even glGetError is an error
inline bool g_isInList = false;  // where a draw is only recorded

inline const char* NameError(GLenum error)
{
    switch (error)
    {
    case GL_INVALID_ENUM:
        return "GL_INVALID_ENUM";
    case GL_INVALID_VALUE:
        return "GL_INVALID_VALUE";
    case GL_INVALID_OPERATION:
        return "GL_INVALID_OPERATION";
    case GL_STACK_OVERFLOW:
        return "GL_STACK_OVERFLOW";
    case GL_STACK_UNDERFLOW:
        return "GL_STACK_UNDERFLOW";
    case GL_OUT_OF_MEMORY:
        return "GL_OUT_OF_MEMORY";
    default:
        return "GL_INVALID_FRAMEBUFFER_OPERATION";
    }
}

inline bool IsDraw(const SCall& call)
{
    return call.Has("DrawArrays") || call.Has("DrawElements") || call.Has("DrawRangeElements") ||
           call.Is("glBegin") || call.Has("glCallList");
}

inline bool SetsUpAttribute(const SCall& call)
{
    return call.Has("ableVertexA") || call.Has("VertexBuffer") ||
           (call.Has("glVertexA") && (call.Has("Pointer") || call.Has("Format")));
}

inline void NoteIfAppleVao(const SCall& call)
{
    if (g_stage.version < 30 && call.Has("VertexArray"))
    {
        Note("apple-vao", 0, "This context is OpenGL 2.1, and vertex array objects came with 3.0.");
    }
}

// The state says more than most drivers do.
inline void NoteCauseOfError(const SCall& call)
{
    NoteIfAppleVao(call);
    if (g_stage.isCore && GetInteger(GL_VERTEX_ARRAY_BINDING) == 0 &&
        (SetsUpAttribute(call) || (IsDraw(call) && call.Has("Draw"))))
    {
        Note("no-vao", 0, "No vertex array object is bound.");
    }
    if (call.Has("glUniform") && !call.Has("Block"))
    {
        const bool hasProgram = GetInteger(GL_CURRENT_PROGRAM) != 0;
        Note(hasProgram ? "uniform-type" : "uniform-without-program", 0,
             hasProgram ? "The call does not fit the uniform at that location." : "No program is in use.");
    }
}

// Returns false if the call cannot be watched.
inline bool Before(const SCall& call, bool exists)
{
    g_lastName = call.name;
    g_lastLine = call.line;
    g_isInCall = true;
    if (g_isInBegin)
    {
        return call.Is("glEnd");
    }
    if (SDL_GL_GetCurrentContext() == nullptr)
    {
        if (g_stage.isOver)
        {
            return false; // a destructor that runs late has no effect on the port
        }
        Note("no-context", call.line, "%s is called with no context.", call.name);
        Stop();
    }
    if (!exists)
    {
        if (GLEW_VERSION_1_1)
        {
            NoteIfAppleVao(call);
        }
        Note(GLEW_VERSION_1_1 ? "no-function" : "no-glew", call.line, "%s is a null pointer.", call.name);
        Stop();
    }
    if (const GLenum error = glGetError(); error != GL_NO_ERROR)
    {
        Note("gl-error", call.line, "OpenGL reports %s from a call through a pointer, before this line.",
             NameError(error));
        Stop();
    }
    if (g_stage.viewNumber > 0 && !g_isInList && IsDraw(call))
    {
        BeforeDraw(call);
        ForgetErrors(); // an old context does not know all that was asked
    }
    g_stage.driverMessage[0] = 0;
    return true;
}

inline void FollowBuffers(const SCall& call)
{
    const long long target = call.arguments[0];
    if (call.Is("glBufferData") &&
        (target == GL_ARRAY_BUFFER || target == GL_ELEMENT_ARRAY_BUFFER || target == GL_UNIFORM_BUFFER))
    {
        GetFillLine(GetInteger(target == GL_ARRAY_BUFFER     ? GL_ARRAY_BUFFER_BINDING
                               : target == GL_UNIFORM_BUFFER ? GL_UNIFORM_BUFFER_BINDING
                                                             : GL_ELEMENT_ARRAY_BUFFER_BINDING)) = call.line;
    }
    else if (call.Has("glBindFramebuffer") && call.arguments[1] == 0)
    {
        glBindFramebuffer(GLenum(target), g_stage.framebuffer); // which stands in for the window
    }
    else if (g_stage.viewNumber > 1 && !g_stage.isOver && SetsUpAttribute(call))
    {
        Note("attribute-each-frame", call.line, "%s is called again in each frame.", call.name);
    }
    g_stage.hasClearedDepth |=
        call.Is("glClear") ? (target & GL_DEPTH_BUFFER_BIT) != 0 : call.Has("glClearBuffer");
}

inline void FollowPrograms(const SCall& call)
{
    if (call.Is("glCompileShader"))
    {
        AfterCompile(call);
    }
    else if (call.Is("glLinkProgram"))
    {
        AfterLink(call);
    }
    else if (call.Is("glBindAttribLocation"))
    {
        AfterBindAttribute(call);
    }
    else if (call.Is("glGetUniformLocation") && call.result < 0)
    {
        NoteUnknownName(call, "uniform", "misspelt-uniform", "unused-uniform");
    }
    else if (call.Is("glGetAttribLocation") && call.result < 0)
    {
        NoteUnknownName(call, "attribute", "misspelt-name", "unused-name");
    }
    else if (call.Is("glGetUniformBlockIndex") && call.result == GL_INVALID_INDEX)
    {
        NoteUnknownName(call, "uniform block", "misspelt-name", "unused-name");
    }
}

inline void After(const SCall& call)
{
    g_isInBegin = call.Is("glBegin") && !g_stage.isCore;
    g_isInList = call.Is("glNewList") || (g_isInList && !call.Is("glEndList"));
    if (g_isInBegin)
    {
        return;
    }
    if (const GLenum error = glGetError(); error != GL_NO_ERROR)
    {
        Note("gl-error", call.line, "OpenGL reports %s from %s.%s%s", NameError(error), call.name,
             g_stage.driverMessage[0] != 0 ? "\nThe driver says: " : "", g_stage.driverMessage);
        NoteCauseOfError(call);
        Stop();
    }
    FollowBuffers(call);
    FollowPrograms(call);
    ForgetErrors();
}

template <class Value>
long long ToNumber([[maybe_unused]] Value value)
{
    if constexpr (std::is_pointer_v<Value>)
    {
        return reinterpret_cast<long long>(value);
    }
    else if constexpr (std::is_integral_v<Value>)
    {
        return static_cast<long long>(value);
    }
    else
    {
        return 0;
    }
}

template <class Result, class... Arguments>
struct SWatched
{
    Result(GLAPIENTRY* function)(Arguments...);
    const char* name;
    int line;

    Result operator()(Arguments... arguments) const
    {
        SCall call{name, line, {ToNumber(arguments)...}};
        const bool isWatched = Before(call, function != nullptr);
        if constexpr (std::is_void_v<Result>)
        {
            function(arguments...);
            Finish(call, isWatched);
        }
        else
        {
            const Result result = function(arguments...);
            call.result = ToNumber(result);
            Finish(call, isWatched);
            return result;
        }
    }

    static void Finish(const SCall& call, bool isWatched)
    {
        g_isInCall = false;
        if (isWatched)
        {
            After(call);
        }
    }
};

template <class Result, class... Arguments>
SWatched<Result, Arguments...> Watch(Result(GLAPIENTRY* function)(Arguments...), const char* name, int line)
{
    return {function, name, line};
}

} // namespace workshop_probe
