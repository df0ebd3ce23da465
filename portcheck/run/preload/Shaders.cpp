#include "Shaders.h"

#include "Callers.h"
#include "Context.h"
#include "Recorder.h"

#include <algorithm>
#include <cstdlib>

namespace portcheck
{
namespace
{
// The questions about one kind of object.
struct SQueries
{
    CDriverFunction<GLboolean(GLuint)> exists;
    CDriverFunction<void(GLuint, GLenum, GLint*)> getInteger;
    CDriverFunction<void(GLuint, GLsizei, GLsizei*, GLchar*)> getLog;

    constexpr SQueries(const char* existsName, const char* integerName, const char* logName)
        : exists(existsName)
        , getInteger(integerName)
        , getLog(logName)
    {
    }

    // A question about what is no such object would be an error.
    bool CanAsk(GLuint object) { return !t_isInsideBegin && exists(object); }

    GLint Get(GLuint object, GLenum name)
    {
        GLint value = 0;
        getInteger(object, name, &value);
        return value;
    }
};

constinit SQueries g_shaders("glIsShader", "glGetShaderiv", "glGetShaderInfoLog");
constinit SQueries g_programs("glIsProgram", "glGetProgramiv", "glGetProgramInfoLog");
constinit CDriverFunction<void(GLuint, GLsizei, GLsizei*, GLuint*)> g_getAttached("glGetAttachedShaders");

void RecordLog(SCall& call, const char* name, SQueries& queries, GLuint object)
{
    char log[4096] = {};
    queries.getLog(object, sizeof(log), nullptr, log);
    RecordText(call, Kind::Error, name, "shader-error", log);
}

bool HasStage(GLuint program, GLint stage)
{
    GLuint shaders[256];
    GLsizei count = 0;
    g_getAttached(program, std::size(shaders), &count, shaders);
    return std::any_of(shaders, shaders + count,
                       [stage](GLuint shader) { return g_shaders.Get(shader, GL_SHADER_TYPE) == stage; });
}
} // namespace

void RecordShader(SCall& call, GLsizei count, const GLchar* const* strings, const GLint* lengths)
{
    const auto forEachPiece = [&](auto visit) {
        for (GLsizei i = 0; strings && i < count && strings[i]; ++i)
        {
            visit(lengths && lengths[i] >= 0 ? std::string_view(strings[i], lengths[i]) : strings[i]);
        }
    };
    size_t size = 0;
    forEachPiece([&](std::string_view piece) { size += piece.size(); });
    auto* source = static_cast<char*>(std::malloc(size + 1));
    if (!source)
    {
        GetJournal().overflowed = true;
        return;
    }
    char* end = source;
    forEachPiece([&](std::string_view piece) { end = std::copy(piece.begin(), piece.end(), end); });
    RecordText(call, Kind::Glsl, "", "", {source, size});
    std::free(source);
}

void CheckCompiled(SCall& call, GLuint shader)
{
    if (g_shaders.CanAsk(shader) && !g_shaders.Get(shader, GL_COMPILE_STATUS))
    {
        RecordLog(call, "shader that does not compile", g_shaders, shader);
    }
}

void CheckLinked(SCall& call, GLuint program)
{
    if (!g_programs.CanAsk(program))
    {
        return;
    }
    if (!g_programs.Get(program, GL_LINK_STATUS))
    {
        RecordLog(call, "program that does not link", g_programs, program);
    }
    // The fixed pipeline stands in for the missing stage. Core Profile raises no error, and draws nothing.
    else if (HasStage(program, GL_FRAGMENT_SHADER) && !HasStage(program, GL_VERTEX_SHADER) &&
             !(HasPipelines() && g_programs.Get(program, GL_PROGRAM_SEPARABLE)))
    {
        Record(call, rule::NO_VERTEX_SHADER);
    }
}

// If the driver refuses the binary, the program must send the source after all.
void CheckProgramBinary(SCall& call, GLuint program)
{
    if (g_programs.CanAsk(program) && g_programs.Get(program, GL_LINK_STATUS) && !IsToolkitsOwn(call))
    {
        GetJournal().loadedProgramBinary = true;
    }
}

} // namespace portcheck
