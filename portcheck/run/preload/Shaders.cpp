#include "Shaders.h"

#include "Callers.h"
#include "Context.h"
#include "Recorder.h"
#include "Table.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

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
constinit CDriverFunction<void(GLuint, GLuint, GLsizei, GLsizei*, GLint*, GLenum*, GLchar*)>
    g_getActiveUniform("glGetActiveUniform");
constinit CDriverFunction<GLint(GLuint, const GLchar*)> g_getLocation("glGetUniformLocation");

// These two go by the share group and the object's name.
constinit CTable<uint64_t> g_sourceHashes;
constinit CTable<SProgram> g_linkedPrograms;
constinit CTable<std::atomic<const char*>> g_samplerNames;

bool IsOnCompatibility()
{
    return t_context && t_context->features.areKnown && t_context->features.profile == Profile::Compatibility;
}

SKey GetKeyOfObject(GLuint name)
{
    return {t_context->shareGroup, nullptr, name};
}

GLenum GetTargetOfSampler(GLenum type)
{
    constexpr GLenum TARGETS[][2] = {{GL_SAMPLER_1D, GL_TEXTURE_1D},
                                     {GL_SAMPLER_2D, GL_TEXTURE_2D},
                                     {GL_SAMPLER_2D_RECT, GL_TEXTURE_RECTANGLE},
                                     {GL_SAMPLER_CUBE, GL_TEXTURE_CUBE_MAP},
                                     {GL_SAMPLER_1D_ARRAY, GL_TEXTURE_1D_ARRAY},
                                     {GL_SAMPLER_2D_ARRAY, GL_TEXTURE_2D_ARRAY},
                                     {GL_SAMPLER_CUBE_MAP_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY},
                                     {GL_SAMPLER_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE},
                                     {GL_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_2D_MULTISAMPLE_ARRAY}};
    const auto* found = std::find_if(std::begin(TARGETS), std::end(TARGETS),
                                     [type](const auto& pair) { return pair[0] == type; });
    return found == std::end(TARGETS) ? GL_NONE : (*found)[1];
}

// A finding's name must be a constant, so each is copied once.
const char* KeepName(const char* name)
{
    std::atomic<const char*>& kept = g_samplerNames.FindOrAdd({nullptr, nullptr, HashText(name)});
    const char* copy = kept ? kept.load() : kept = strdup(name);
    return copy ? copy : "";
}

void ListSamplers(GLuint program, SProgram& facts)
{
    for (GLint index = g_programs.Get(program, GL_ACTIVE_UNIFORMS); index-- > 0;)
    {
        constexpr int MAX_NAME = 256;
        char name[MAX_NAME] = {};
        GLint size = 0;
        GLenum type = GL_NONE;
        g_getActiveUniform(program, index, MAX_NAME, nullptr, &size, &type, name);
        const GLenum target = GetTargetOfSampler(type);
        const char* lastBracket = std::strrchr(name, '[');
        const int stemSize = lastBracket ? static_cast<int>(lastBracket - name) : MAX_NAME;
        for (GLint i = 0; target != GL_NONE && i < size && facts.samplerCount < SProgram::MAX_SAMPLERS; ++i)
        {
            char element[MAX_NAME + 16];
            std::snprintf(element, sizeof(element), "%.*s[%d]", stemSize, name, i);
            if (const GLint location = g_getLocation(program, i == 0 ? name : element); location >= 0)
            {
                facts.samplers[facts.samplerCount++] = {KeepName(name), location, target};
            }
        }
    }
}

void ForgetProgram(GLuint program)
{
    if (SProgram* facts = IsOnCompatibility() ? g_linkedPrograms.Find(GetKeyOfObject(program)) : nullptr)
    {
        *facts = {};
    }
}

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

void RememberProgram(GLuint program)
{
    SProgram& facts = g_linkedPrograms.FindOrAdd(GetKeyOfObject(program));
    GLuint shaders[SProgram::MAX_SHADERS] = {};
    GLsizei count = 0;
    g_getAttached(program, std::size(shaders), &count, shaders);
    facts.hasFragmentShader = HasStage(program, GL_FRAGMENT_SHADER);
    facts.makesOwnPrimitives =
        HasStage(program, GL_GEOMETRY_SHADER) || HasStage(program, GL_TESS_EVALUATION_SHADER);
    facts.shaderCount = std::max(count, 1);
    for (int i = 0; i < facts.shaderCount; ++i)
    {
        facts.sourceHashes[i] = g_sourceHashes.FindOrAdd(GetKeyOfObject(shaders[i]));
    }
    ListSamplers(program, facts);
}
} // namespace

const SProgram* FindProgram(GLuint program)
{
    const SProgram* facts = IsOnCompatibility() ? g_linkedPrograms.Find(GetKeyOfObject(program)) : nullptr;
    return facts && facts->shaderCount != 0 ? facts : nullptr;
}

void RecordShader(SCall& call, GLuint shader, GLsizei count, const GLchar* const* strings,
                  const GLint* lengths)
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
    RecordText(call, Kind::Glsl, "", IsOnCompatibility() ? rule::PROFILE_MACRO.adviceId : "", {source, size});
    if (IsOnCompatibility())
    {
        g_sourceHashes.FindOrAdd(GetKeyOfObject(shader)) = HashText({source, size});
    }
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
    ForgetProgram(program);
    if (!g_programs.Get(program, GL_LINK_STATUS))
    {
        return RecordLog(call, "program that does not link", g_programs, program);
    }
    if (IsOnCompatibility())
    {
        RememberProgram(program);
    }
    // The fixed pipeline stands in for the missing stage. Core Profile raises no error, and draws nothing.
    if (HasStage(program, GL_FRAGMENT_SHADER) && !HasStage(program, GL_VERTEX_SHADER) &&
        !(HasPipelines() && g_programs.Get(program, GL_PROGRAM_SEPARABLE)))
    {
        Record(call, rule::NO_VERTEX_SHADER);
    }
}

// If the driver refuses the binary, the program must send the source after all.
void CheckProgramBinary(SCall& call, GLuint program)
{
    ForgetProgram(program);
    if (g_programs.CanAsk(program) && g_programs.Get(program, GL_LINK_STATUS) && !IsToolkitsOwn(call))
    {
        GetJournal().loadedProgramBinary = true;
    }
}

} // namespace portcheck
