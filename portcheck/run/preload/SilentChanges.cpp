#include "SilentChanges.h"

#include "Context.h"
#include "Recorder.h"
#include "Shaders.h"

#include <algorithm>
#include <cstring>
#include <initializer_list>
#include <span>

namespace portcheck
{
namespace
{
constinit CDriverFunction<void(GLenum)> g_activeTexture("glActiveTexture");
constinit CDriverFunction<void(GLenum, GLboolean*)> g_getBooleans("glGetBooleanv");
constinit CDriverFunction<void(GLenum, GLint, GLenum, GLint*)> g_getOfLevel("glGetTexLevelParameteriv");
constinit CDriverFunction<void(GLuint, GLenum, GLint*)> g_getOfPipeline("glGetProgramPipelineiv");
constinit CDriverFunction<void(GLenum, GLenum, GLint*)> g_getOfTexture("glGetTexParameteriv");
constinit CDriverFunction<void(GLenum, GLfloat*)> g_getReals("glGetFloatv");
constinit CDriverFunction<void(GLuint, GLint, GLint*)> g_getUniform("glGetUniformiv");

std::atomic<bool> g_hasDepthTexture = false;

template <class Query, class... Arguments>
GLint Ask(Query& query, Arguments... arguments)
{
    GLint value = 0;
    query(arguments..., &value);
    return value;
}

// Only the source can tell whether these matter, and portcheck reads that later.
void RecordSuspicion(SCall& call, const SRule& rule, const char* variable, const SProgram& program)
{
    const std::string_view hashes(reinterpret_cast<const char*>(program.sourceHashes),
                                  program.shaderCount * sizeof(uint64_t));
    RecordText(call, rule.kind, variable, rule.adviceId, hashes);
}

// Green and blue are the channels that Core Profile leaves at 0.
bool IsGreyDepth(GLenum target)
{
    constexpr GLint MAX_LEVEL = 10; // which every driver has
    const GLint level = Ask(g_getOfTexture, target, GL_TEXTURE_BASE_LEVEL);
    const GLenum image = target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target;
    if (level > MAX_LEVEL || Ask(g_getOfLevel, image, level, GL_TEXTURE_DEPTH_SIZE) == 0 ||
        Ask(g_getOfTexture, target, GL_DEPTH_TEXTURE_MODE) == GL_RED)
    {
        return false;
    }
    const auto takesGreenOrBlue = [target](GLenum swizzle) {
        const GLint channel = Ask(g_getOfTexture, target, swizzle);
        return channel == GL_GREEN || channel == GL_BLUE;
    };
    return !t_context->features.hasSwizzles || takesGreenOrBlue(GL_TEXTURE_SWIZZLE_G) ||
           takesGreenOrBlue(GL_TEXTURE_SWIZZLE_B);
}

void CheckSamplers(SCall& call, GLuint name)
{
    const SProgram* program = g_hasDepthTexture ? FindProgram(name) : nullptr;
    if (!program || program->samplerCount == 0)
    {
        return;
    }
    const GLenum programsUnit = GetInteger(GL_ACTIVE_TEXTURE);
    for (const SProgram::SSampler& sampler : std::span(program->samplers, program->samplerCount))
    {
        g_activeTexture(GL_TEXTURE0 + Ask(g_getUniform, name, sampler.location));
        if (IsGreyDepth(sampler.target))
        {
            RecordSuspicion(call, rule::DEPTH_AS_GREY, sampler.name, *program);
        }
    }
    g_activeTexture(programsUnit);
}

// Core Profile draws all points as GL_POINT_SPRITE does.
void CheckPoints(SCall& call, const SProgram& program)
{
    if (IsEnabled(GL_POINT_SPRITE))
    {
        return;
    }
    GLfloat size = 1;
    g_getReals(GL_POINT_SIZE, &size);
    const bool isSizeOfShader = IsEnabled(GL_PROGRAM_POINT_SIZE);
    if (GetInteger(GL_SAMPLE_BUFFERS) != 0 && IsEnabled(GL_MULTISAMPLE))
    {
        if (isSizeOfShader || size > 1)
        {
            Record(call, rule::ROUND_POINTS);
        }
    }
    else if (isSizeOfShader)
    {
        RecordSuspicion(call, rule::ROUNDED_POINTS, "gl_PointSize", program);
    }
    else if (size != static_cast<GLfloat>(static_cast<int64_t>(size)))
    {
        Record(call, rule::ROUNDED_POINTS);
    }
}

bool DrawsFragments()
{
    return t_context->features.version < 30 || !IsEnabled(GL_RASTERIZER_DISCARD);
}

// A pass that only writes depth needs no fragment shader.
bool WritesColours()
{
    GLboolean mask[4] = {};
    g_getBooleans(GL_COLOR_WRITEMASK, mask);
    if (std::count(std::begin(mask), std::end(mask), GL_FALSE) == 4 || GetInteger(GL_DRAW_BUFFER) == GL_NONE)
    {
        return false;
    }
    static constinit CDriverFunction<void(GLenum, GLenum, GLenum, GLint*)> getOfAttachment(
        "glGetFramebufferAttachmentParameteriv");
    const bool isWindow = t_context->features.version < 30 || GetInteger(GL_FRAMEBUFFER_BINDING) == 0;
    return isWindow || Ask(getOfAttachment, GL_DRAW_FRAMEBUFFER, GetInteger(GL_DRAW_BUFFER),
                           GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) != GL_NONE;
}

// The programs in use. One may serve as both.
struct SStages
{
    GLuint vertex = 0;
    GLuint fragment = 0;
    bool hasFragmentShader = true;
    bool makesOwnPrimitives = false;
};

SStages FindStages(SCall& call)
{
    if (const GLuint name = GetInteger(GL_CURRENT_PROGRAM); name != 0)
    {
        const SProgram* program = FindProgram(name);
        return program ? SStages{name, name, program->hasFragmentShader, program->makesOwnPrimitives}
                       : SStages();
    }
    const GLuint pipeline = HasPipelines() ? GetInteger(GL_PROGRAM_PIPELINE_BINDING) : 0;
    if (pipeline == 0)
    {
        return {};
    }
    const auto get = [pipeline](GLenum stage) -> GLuint { return Ask(g_getOfPipeline, pipeline, stage); };
    if (get(GL_VERTEX_SHADER) == 0)
    {
        Record(call, rule::NO_VERTEX_SHADER);
    }
    return {get(GL_VERTEX_SHADER), get(GL_FRAGMENT_SHADER), get(GL_FRAGMENT_SHADER) != 0,
            t_context->features.version >= 32 && get(GL_GEOMETRY_SHADER) != 0};
}
} // namespace

void NoteFormat(const SCall& call, GLenum format)
{
    constexpr GLenum DEPTH_FORMATS[] = {GL_DEPTH_COMPONENT,   GL_DEPTH_COMPONENT16,  GL_DEPTH_COMPONENT24,
                                        GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT32F, GL_DEPTH_STENCIL,
                                        GL_DEPTH24_STENCIL8,  GL_DEPTH32F_STENCIL8};
    if (std::count(std::begin(DEPTH_FORMATS), std::end(DEPTH_FORMATS), format) != 0 &&
        std::strstr(call.command.name, "Tex"))
    {
        g_hasDepthTexture = true;
    }
}

void CheckSilentChanges(SCall& call, GLenum mode)
{
    if (!t_context || t_isInsideList || !HasContext() ||
        t_context->features.profile != Profile::Compatibility || !t_context->features.hasPrograms)
    {
        return;
    }
    const SStages stages = FindStages(call);
    CheckSamplers(call, stages.fragment);
    if (stages.vertex != stages.fragment)
    {
        CheckSamplers(call, stages.vertex);
    }
    if (!stages.hasFragmentShader && DrawsFragments() && WritesColours())
    {
        Record(call, rule::NO_FRAGMENT_SHADER);
    }
    const SProgram* program =
        mode == GL_POINTS && !stages.makesOwnPrimitives ? FindProgram(stages.vertex) : nullptr;
    if (program && DrawsFragments())
    {
        CheckPoints(call, *program);
    }
}

} // namespace portcheck
