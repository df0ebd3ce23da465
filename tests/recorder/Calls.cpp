// Preloaded into lesson_17, this stands in for each GL function that the steps use. It passes the call on to
// the driver, prints "call TEXT NOTE" with tabs between, and then the state. A test holds the list of
// functions against apitrace.
#include "State.h"

#include <concepts>
#include <cstdio>
#include <dlfcn.h>
#include <functional>
#include <utility>
#include <vector>

namespace
{
using namespace recorder;
using Text = std::string;

bool g_isAsking = false; // the recorder's own calls are no part of the recording
bool g_isInPrimitive = false;

// One argument as the reader sees it.
struct SArgument
{
    SArgument(Text words)
        : text(std::move(words))
    {
    }
    SArgument(const char* words)
        : text(words)
    {
    }
    SArgument(GLfloat number)
        : text(Floats(&number, 1))
    {
    }
    SArgument(std::integral auto number)
        : text(std::to_string(number))
    {
    }

    Text text;
};

void PrintStart()
{
    static bool s_hasStarted = false;
    if (!g_isAsking && !std::exchange(s_hasStarted, true))
    {
        g_isAsking = true;
        std::printf("start\t%s\t%s\n", glGetString(GL_VERSION), glGetString(GL_RENDERER));
        PrintState();
        g_isAsking = false;
    }
}

void PrintCall(
    const char* function, const std::vector<SArgument>& arguments,
    const std::function<Text()>& makeNote = [] { return Text(); })
{
    if (std::exchange(g_isAsking, true))
    {
        return;
    }
    Text text;
    for (const SArgument& argument : arguments)
    {
        text.append(text.empty() ? "" : ", ").append(argument.text);
    }
    std::printf("call\t%s(%s)\t%s\n", function, text.c_str(), makeNote().c_str());
    // Between glBegin and glEnd, GL answers no question.
    if (!g_isInPrimitive)
    {
        PrintState();
    }
    g_isAsking = false;
}

Text Flag(GLboolean value)
{
    return value != 0 ? "GL_TRUE" : "GL_FALSE";
}

Text Vector(const GLfloat* values, int count)
{
    return "{" + Floats(values, count) + "}";
}

// The state has all of it.
Text Matrix(const GLfloat* values)
{
    return "{" + Floats(values, 3) + ", ...}";
}

Text Quoted(const Text& text)
{
    const size_t end = text.find('\n');
    return '"' + text.substr(0, end) + (end != Text::npos ? " ..." : "") + '"';
}

// An address differs from run to run, and an offset in a buffer does not.
Text Place(const void* pointer)
{
    const auto offset = reinterpret_cast<size_t>(pointer);
    return offset < 4096 ? std::to_string(offset) : "pointer";
}

Text Data(const void* pointer)
{
    return pointer != nullptr ? "data" : "NULL";
}

Text Parameter(GLint value)
{
    return value >= GL_FRONT_LEFT ? Enum(value) : std::to_string(value);
}

Text Bits(GLbitfield mask, std::initializer_list<std::pair<GLbitfield, const char*>> names)
{
    Text text;
    for (const auto& [bit, name] : names)
    {
        text += (mask & bit) != 0 ? (text.empty() ? "" : " | ") + Text(name) : "";
        mask &= ~bit;
    }
    return mask == 0 ? text : text + " | " + std::to_string(mask);
}

std::function<Text()> Gives(long result)
{
    return [=] { return "gives " + std::to_string(result); };
}

std::function<Text()> Sets(GLint location)
{
    return [=] { return location < 0 ? "unused by the shaders" : NameUniformAt(location); };
}
} // namespace

#define NEXT(name) reinterpret_cast<decltype(&(name))>(dlsym(RTLD_NEXT, #name))
#define LIST(...) __VA_ARGS__
// Its name, its parameters, their names, how they are shown, and perhaps a note.
#define HOOK(name, parameters, arguments, shown, ...)                                                        \
    extern "C" void name parameters                                                                          \
    {                                                                                                        \
        PrintStart();                                                                                        \
        NEXT(name) arguments;                                                                                \
        PrintCall(#name, {LIST shown} __VA_OPT__(, ) __VA_ARGS__);                                           \
    }
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments bring their own
#define HOOK_WITH_RESULT(name, parameters, arguments, shown)                                                 \
    extern "C" auto name parameters->decltype(name arguments)                                                \
    {                                                                                                        \
        PrintStart();                                                                                        \
        const auto result = NEXT(name) arguments;                                                            \
        PrintCall(#name, {LIST shown}, Gives(result));                                                       \
        return result;                                                                                       \
    }
// NOLINTEND(bugprone-macro-parentheses)

// clang-format off
HOOK(glViewport, (GLint x, GLint y, GLsizei w, GLsizei h), (x, y, w, h), (x, y, w, h))
HOOK(glClearColor, (GLfloat r, GLfloat g, GLfloat b, GLfloat a), (r, g, b, a), (r, g, b, a))
HOOK(glClear, (GLbitfield m), (m), (Bits(m, {{GL_COLOR_BUFFER_BIT, "GL_COLOR_BUFFER_BIT"}, {GL_DEPTH_BUFFER_BIT, "GL_DEPTH_BUFFER_BIT"}})))
HOOK(glEnable, (GLenum e), (e), (Enum(e)))
HOOK(glBlendFunc, (GLenum s, GLenum d), (s, d), (Enum(s), Enum(d)))

HOOK_WITH_RESULT(glCreateShader, (GLenum e), (e), (Enum(e)))
HOOK(glShaderSource, (GLuint s, GLsizei n, const GLchar* const* t, const GLint* l), (s, n, t, l), (s, n, "{" + Quoted(*t) + "}", Data(l)))
HOOK(glCompileShader, (GLuint s), (s), (s))
HOOK(glGetShaderiv, (GLuint s, GLenum e, GLint* v), (s, e, v), (s, Enum(e), "&value"), Gives(*v))
HOOK(glDeleteShader, (GLuint s), (s), (s))
HOOK_WITH_RESULT(glCreateProgram, (), (), ())
HOOK(glAttachShader, (GLuint p, GLuint s), (p, s), (p, s))
HOOK(glBindAttribLocation, (GLuint p, GLuint l, const GLchar* n), (p, l, n), (p, l, Quoted(n)))
HOOK(glLinkProgram, (GLuint p), (p), (p))
HOOK(glGetProgramiv, (GLuint p, GLenum e, GLint* v), (p, e, v), (p, Enum(e), "&value"), Gives(*v))
HOOK_WITH_RESULT(glGetUniformLocation, (GLuint p, const GLchar* n), (p, n), (p, Quoted(n)))
HOOK_WITH_RESULT(glGetAttribLocation, (GLuint p, const GLchar* n), (p, n), (p, Quoted(n)))
HOOK_WITH_RESULT(glGetUniformBlockIndex, (GLuint p, const GLchar* n), (p, n), (p, Quoted(n)))
HOOK(glUniformBlockBinding, (GLuint p, GLuint b, GLuint point), (p, b, point), (p, b, point))
HOOK(glUseProgram, (GLuint p), (p), (p))
HOOK(glUniform1i, (GLint l, GLint v), (l, v), (l, v), Sets(l))
HOOK(glUniform1f, (GLint l, GLfloat v), (l, v), (l, v), Sets(l))
HOOK(glUniform4fv, (GLint l, GLsizei n, const GLfloat* v), (l, n, v), (l, n, Vector(v, 4)), Sets(l))
HOOK(glUniformMatrix3fv, (GLint l, GLsizei n, GLboolean t, const GLfloat* m), (l, n, t, m), (l, n, Flag(t), Matrix(m)), Sets(l))
HOOK(glUniformMatrix4fv, (GLint l, GLsizei n, GLboolean t, const GLfloat* m), (l, n, t, m), (l, n, Flag(t), Matrix(m)), Sets(l))

HOOK(glGenTextures, (GLsizei n, GLuint* t), (n, t), (n, "&name"), Gives(*t))
HOOK(glActiveTexture, (GLenum e), (e), (Enum(e)))
HOOK(glBindTexture, (GLenum e, GLuint t), (e, t), (Enum(e), t))
HOOK(glTexParameteri, (GLenum e, GLenum p, GLint v), (e, p, v), (Enum(e), Enum(p), Parameter(v)))
HOOK(glPixelStorei, (GLenum p, GLint v), (p, v), (Enum(p), v))
HOOK(glTexImage1D, (GLenum e, GLint l, GLint i, GLsizei w, GLint b, GLenum f, GLenum t, const void* d), (e, l, i, w, b, f, t, d), (Enum(e), l, Enum(i), w, b, Enum(f), Enum(t), Data(d)))
HOOK(glTexImage2D, (GLenum e, GLint l, GLint i, GLsizei w, GLsizei h, GLint b, GLenum f, GLenum t, const void* d), (e, l, i, w, h, b, f, t, d), (Enum(e), l, Enum(i), w, h, b, Enum(f), Enum(t), Data(d)))
HOOK(glGetTexImage, (GLenum e, GLint l, GLenum f, GLenum t, void* d), (e, l, f, t, d), (Enum(e), l, Enum(f), Enum(t), Data(d)))

HOOK(glGenBuffers, (GLsizei n, GLuint* b), (n, b), (n, "&name"), Gives(*b))
HOOK(glBindBuffer, (GLenum e, GLuint b), (e, b), (Enum(e), b))
HOOK(glBindBufferBase, (GLenum e, GLuint p, GLuint b), (e, p, b), (Enum(e), p, b))
HOOK(glBufferData, (GLenum e, GLsizeiptr n, const void* d, GLenum u), (e, n, d, u), (Enum(e), n, Data(d), Enum(u)), [&] { NoteBufferContent(e, d != nullptr); return Text(); })
HOOK(glBufferSubData, (GLenum e, GLintptr o, GLsizeiptr n, const void* d), (e, o, n, d), (Enum(e), o, n, Data(d)), [&] { NoteBufferContent(e, true); return Text(); })
HOOK(glGenVertexArrays, (GLsizei n, GLuint* a), (n, a), (n, "&name"), Gives(*a))
HOOK(glBindVertexArray, (GLuint a), (a), (a))
HOOK(glEnableVertexAttribArray, (GLuint l), (l), (l))
HOOK(glDisableVertexAttribArray, (GLuint l), (l), (l))
HOOK(glVertexAttribPointer, (GLuint l, GLint n, GLenum t, GLboolean f, GLsizei s, const void* p), (l, n, t, f, s, p), (l, n, Enum(t), Flag(f), s, Place(p)))
HOOK(glDrawElements, (GLenum m, GLsizei n, GLenum t, const void* p), (m, n, t, p), (Enum(m), n, Enum(t), Place(p)))
HOOK(glDrawRangeElements, (GLenum m, GLuint a, GLuint z, GLsizei n, GLenum t, const void* p), (m, a, z, n, t, p), (Enum(m), a, z, n, Enum(t), Place(p)))

HOOK(glMatrixMode, (GLenum e), (e), (Enum(e)))
HOOK(glLoadMatrixf, (const GLfloat* m), (m), (Matrix(m)))
HOOK(glMultMatrixf, (const GLfloat* m), (m), (Matrix(m)))
HOOK(glLightfv, (GLenum l, GLenum p, const GLfloat* v), (l, p, v), (Enum(l), Enum(p), Vector(v, 4)))
HOOK(glLightModelfv, (GLenum p, const GLfloat* v), (p, v), (Enum(p), Vector(v, 4)))
HOOK(glMaterialfv, (GLenum f, GLenum p, const GLfloat* v), (f, p, v), (Enum(f), Enum(p), Vector(v, 4)))
HOOK(glMaterialf, (GLenum f, GLenum p, GLfloat v), (f, p, v), (Enum(f), Enum(p), v))
HOOK(glTexEnvi, (GLenum e, GLenum p, GLint v), (e, p, v), (Enum(e), Enum(p), Enum(v)))
HOOK(glTexGeni, (GLenum e, GLenum p, GLint v), (e, p, v), (Enum(e), Enum(p), Enum(v)))
HOOK(glPushAttrib, (GLbitfield m), (m), (Bits(m, {{GL_ENABLE_BIT, "GL_ENABLE_BIT"}})))
HOOK(glPopAttrib, (), (), ())
HOOK(glEnableClientState, (GLenum e), (e), (Enum(e)))
HOOK(glDisableClientState, (GLenum e), (e), (Enum(e)))
HOOK(glVertexPointer, (GLint n, GLenum t, GLsizei s, const void* p), (n, t, s, p), (n, Enum(t), s, Place(p)))
HOOK(glNormalPointer, (GLenum t, GLsizei s, const void* p), (t, s, p), (Enum(t), s, Place(p)))
HOOK(glTexCoordPointer, (GLint n, GLenum t, GLsizei s, const void* p), (n, t, s, p), (n, Enum(t), s, Place(p)))
HOOK_WITH_RESULT(glGenLists, (GLsizei n), (n), (n))
HOOK(glNewList, (GLuint l, GLenum e), (l, e), (l, Enum(e)))
HOOK(glEndList, (), (), ())
HOOK(glCallList, (GLuint l), (l), (l))
HOOK(glBegin, (GLenum m), (m), (Enum(m)), [] { g_isInPrimitive = true; return Text(); })
HOOK(glEnd, (), (), (), [] { g_isInPrimitive = false; return Text(); })
HOOK(glTexCoord2fv, (const GLfloat* v), (v), (Vector(v, 2)))
HOOK(glNormal3fv, (const GLfloat* v), (v), (Vector(v, 3)))
HOOK(glVertex3fv, (const GLfloat* v), (v), (Vector(v, 3)))
// clang-format on

// GLEW asks here for all that is newer than OpenGL 1.1.
extern "C" void* glXGetProcAddressARB(const char* name)
{
    void* function = dlsym(RTLD_DEFAULT, name);
    return function != nullptr ? function : NEXT(glXGetProcAddressARB)(name);
}

extern "C" void SDL_GL_SwapWindow(void* window)
{
    NEXT(SDL_GL_SwapWindow)(window);
    std::printf("swap\n");
}
