// Looks at the state just before a draw: for what a task removes, and for the causes of a wrong picture.
#pragma once
#include "Programs.h"

namespace workshop_probe
{

// The line of the glBufferData that filled a buffer, or 0.
inline int& GetFillLine(GLuint buffer)
{
    static int lines[256];
    return lines[buffer % 256];
}

inline GLint GetArrayInteger(GLint location, GLenum name)
{
    GLint value = 0;
    glGetVertexAttribiv(location, name, &value);
    return value;
}

inline long long GetArrayOffset(GLint location)
{
    void* pointer = nullptr;
    glGetVertexAttribPointerv(location, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
    return reinterpret_cast<long long>(pointer);
}

inline bool RequireBytes(const SCall& draw, GLuint buffer, const char* kind, long long needed)
{
    GLint size = 0;
    const GLint bound = GetInteger(GL_ARRAY_BUFFER_BINDING);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    glBindBuffer(GL_ARRAY_BUFFER, bound);
    if (size >= needed)
    {
        return true;
    }
    const bool isHandle = size == sizeof(void*) || size == sizeof(std::vector<char>);
    Note(isHandle ? "sizeof-pointer" : "small-buffer",
         GetFillLine(buffer) != 0 ? GetFillLine(buffer) : draw.line,
         "The %s buffer has %d bytes%s, and the draw needs at least %.0f.", kind, size,
         !isHandle               ? ""
         : size == sizeof(void*) ? ", the size of a pointer"
                                 : ", the size of a std::vector itself",
         double(needed));
    return false;
}

// The last vertex that the draw reads, or 0 if that is not known.
inline long long FindLastVertex(const SCall& draw)
{
    if (draw.Is("glDrawArrays"))
    {
        return draw.arguments[1] + draw.arguments[2] - 1;
    }
    const GLint buffer = GetInteger(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    if ((!draw.Is("glDrawElements") && !draw.Is("glDrawRangeElements")) || buffer == 0)
    {
        return 0;
    }
    const long long* arguments = draw.arguments + (draw.Has("Range") ? 3 : 1);
    const long long count = arguments[0];
    const int width = arguments[1] == GL_UNSIGNED_INT ? 4 : arguments[1] == GL_UNSIGNED_SHORT ? 2 : 1;
    if (count <= 0 || !RequireBytes(draw, buffer, "index", arguments[2] + count * width))
    {
        return 0;
    }
    std::vector<std::uint8_t> bytes(count * width);
    glGetBufferSubData(GL_ELEMENT_ARRAY_BUFFER, arguments[2], count * width, bytes.data());
    std::uint32_t last = 0;
    for (const std::uint8_t *at = bytes.data(), *end = at + count * width; at < end; at += width)
    {
        std::uint32_t index = 0;
        std::memcpy(&index, at, width);
        last = index > last ? index : last;
    }
    return last;
}

inline void InspectAttributes(const SCall& draw, GLuint program, bool seeksCauses)
{
    if (draw.Has("Elements") && GetInteger(GL_ELEMENT_ARRAY_BUFFER_BINDING) == 0)
    {
        const bool isNull = draw.Is("glDrawElements") && draw.arguments[3] == 0;
        Note(isNull ? "no-index-buffer" : "client-array", draw.line,
             "No buffer is bound to GL_ELEMENT_ARRAY_BUFFER at this draw.");
    }
    const long long lastVertex = seeksCauses ? FindLastVertex(draw) : 0;
    for (GLint i = 0, count = GetProgramInteger(program, GL_ACTIVE_ATTRIBUTES); i < count; ++i)
    {
        const SVariable attribute = GetAttribute(program, i);
        if (attribute.location < 0)
        {
            continue;
        }
        const GLint buffer = GetArrayInteger(attribute.location, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING);
        const long long offset = GetArrayOffset(attribute.location);
        if (GetArrayInteger(attribute.location, GL_VERTEX_ATTRIB_ARRAY_ENABLED) == GL_FALSE)
        {
            Note("attribute-disabled", draw.line,
                 "The attribute \"%s\", at location %d, is not enabled at this draw.", attribute.name,
                 attribute.location);
        }
        else if (buffer == 0)
        {
            Note(offset < 4096 ? "attribute-without-buffer" : "client-array", draw.line,
                 "The attribute \"%s\" has no buffer at this draw.", attribute.name);
        }
        else if (seeksCauses)
        {
            const GLint stride = GetArrayInteger(attribute.location, GL_VERTEX_ATTRIB_ARRAY_STRIDE);
            RequireBytes(draw, buffer, "vertex", offset + lastVertex * (stride != 0 ? stride : 4) + 1);
        }
    }
}

inline void InspectSampler(const SCall& draw, GLuint program, const SVariable& sampler)
{
    GLint unit = 0;
    GLint filter = 0;
    GLint widths[2] = {};
    const GLint activeUnit = GetInteger(GL_ACTIVE_TEXTURE);
    glGetUniformiv(program, sampler.location, &unit);
    glActiveTexture(GL_TEXTURE0 + unit);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, &filter);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &widths[0]);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH, &widths[1]);
    glActiveTexture(activeUnit);
    if (widths[0] == 0)
    {
        Note("no-texture", draw.line, "The sampler \"%s\" reads texture unit %d, which has no picture.",
             sampler.name, unit);
    }
    else if (widths[1] == 0 && filter != GL_LINEAR && filter != GL_NEAREST)
    {
        Note("no-mipmaps", draw.line, "The texture of \"%s\" has no mipmaps, and its filter needs them.",
             sampler.name);
    }
}

inline void InspectUniforms(const SCall& draw, GLuint program)
{
    for (GLint i = 0, count = GetProgramInteger(program, GL_ACTIVE_UNIFORMS); i < count; ++i)
    {
        const SVariable uniform = GetUniform(program, i);
        const bool isMatrix = uniform.type == GL_FLOAT_MAT3 || uniform.type == GL_FLOAT_MAT4;
        if (uniform.location >= 0 && uniform.type == GL_SAMPLER_2D)
        {
            InspectSampler(draw, program, uniform);
        }
        else if (uniform.location >= 0 && (isMatrix || uniform.type == GL_FLOAT ||
                                           uniform.type == GL_FLOAT_VEC3 || uniform.type == GL_FLOAT_VEC4))
        {
            GLfloat values[16] = {};
            glGetUniformfv(program, uniform.location, values);
            bool isZero = true;
            for (const GLfloat value : values)
            {
                isZero &= value == 0;
            }
            if (isZero)
            {
                Note("uniform-zero", draw.line, "The uniform \"%s\" is all zeros at this draw.",
                     uniform.name);
            }
            else if (values[15] == 1 && values[14] == 0 && values[11] != 0)
            {
                Note("matrix-transposed", draw.line,
                     "The matrix \"%s\" has its translation in the bottom row.", uniform.name);
            }
        }
    }
}

// Where the block's last member ends. Its size would not do, since that includes padding at the end.
inline GLint FindBlockEnd(GLuint program, GLint block)
{
    GLint end = 0;
    for (GLuint i = 0, count = GetProgramInteger(program, GL_ACTIVE_UNIFORMS); i < count; ++i)
    {
        GLint owner = -1;
        GLint offset = 0;
        glGetActiveUniformsiv(program, 1, &i, GL_UNIFORM_BLOCK_INDEX, &owner);
        glGetActiveUniformsiv(program, 1, &i, GL_UNIFORM_OFFSET, &offset);
        const GLenum type = GetUniform(program, GLint(i)).type;
        offset += type == GL_FLOAT_MAT4 ? 64 : type == GL_FLOAT_VEC4 ? 16 : type == GL_FLOAT_VEC3 ? 12 : 4;
        end = owner == block && offset > end ? offset : end;
    }
    return end;
}

inline void InspectBlockBuffer(const SCall& draw, GLuint buffer, const char* name, GLint needed)
{
    GLint size = 0;
    char bytes[256] = {};
    const char zeros[sizeof(bytes)] = {};
    const GLint bound = GetInteger(GL_UNIFORM_BUFFER_BINDING);
    glBindBuffer(GL_UNIFORM_BUFFER, buffer);
    glGetBufferParameteriv(GL_UNIFORM_BUFFER, GL_BUFFER_SIZE, &size);
    glGetBufferSubData(GL_UNIFORM_BUFFER, 0, SDL_min(size, GLint(sizeof(bytes))), bytes);
    glBindBuffer(GL_UNIFORM_BUFFER, bound);
    if (size < needed)
    {
        Note("block-size", GetFillLine(buffer), "The block \"%s\" needs %d bytes, and its buffer has %d.",
             name, needed, size);
    }
    else if (std::memcmp(bytes, zeros, sizeof(bytes)) == 0)
    {
        Note("block-empty", draw.line, "The buffer of the block \"%s\" holds only zeros at this draw.", name);
    }
}

inline void InspectBlocks(const SCall& draw, GLuint program)
{
    const GLint count = g_stage.version >= 31 ? GetProgramInteger(program, GL_ACTIVE_UNIFORM_BLOCKS) : 0;
    if (count == 0)
    {
        Note("no-block", draw.line, "The program of this draw reads no uniform block.");
    }
    for (GLint i = 0; i < count; ++i)
    {
        char name[128] = "";
        GLint binding = 0;
        GLint buffer = 0;
        glGetActiveUniformBlockName(program, i, sizeof(name), nullptr, name);
        glGetActiveUniformBlockiv(program, i, GL_UNIFORM_BLOCK_BINDING, &binding);
        glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, binding, &buffer);
        if (buffer == 0)
        {
            Note("block-without-buffer", draw.line,
                 "The block \"%s\" reads binding point %d, which has no buffer.", name, binding);
        }
        else
        {
            InspectBlockBuffer(draw, buffer, name, FindBlockEnd(program, i));
        }
    }
}

inline void InspectTarget(const SCall& draw)
{
    GLint viewport[4] = {};
    glGetIntegerv(GL_VIEWPORT, viewport);
    if (viewport[2] != g_stage.view.width || viewport[3] != g_stage.view.height)
    {
        Note("viewport", draw.line, "The viewport is %dx%d at this draw, and the view is %dx%d.", viewport[2],
             viewport[3], g_stage.view.width, g_stage.view.height);
    }
    if (glIsEnabled(GL_DEPTH_TEST) == GL_FALSE)
    {
        Note("no-depth-test", draw.line, "The depth test is off at this draw.");
    }
    else if (!g_stage.hasClearedDepth)
    {
        Note("no-depth-clear", draw.line, "The depth buffer was not cleared before this draw.");
    }
}

inline void BeforeDraw(const SCall& draw)
{
    // A program may draw each triangle by itself, and a cause shows in the first draws.
    const bool seeksCauses = ++g_stage.draws <= 200;
    if (seeksCauses)
    {
        InspectTarget(draw);
    }
    if (GetInteger(GL_VERTEX_ARRAY_BINDING) == 0)
    {
        Note("default-vao", draw.line, "No vertex array object of yours is bound at this draw.");
    }
    const auto program = GLuint(GetInteger(GL_CURRENT_PROGRAM));
    if (program == 0)
    {
        Note(g_stage.isCore ? "no-program" : "fixed-function", draw.line,
             "No program is in use at this draw.");
        Note("no-block", draw.line, "No program is in use at this draw.");
        return;
    }
    const SProgramFacts& facts = GetFacts(program);
    if (facts.missingStage != nullptr)
    {
        Note("fixed-function", facts.linkLine, "The program has no %s shader.", facts.missingStage);
    }
    if (facts.looseAttribute.location >= 0)
    {
        Note("loose-location", facts.linkLine, "The linker chose the location of the attribute \"%s\".",
             facts.looseAttribute.name);
    }
    if (draw.Has("Draw"))
    {
        InspectAttributes(draw, program, seeksCauses);
    }
    if (seeksCauses)
    {
        InspectUniforms(draw, program);
        InspectBlocks(draw, program);
    }
}

} // namespace workshop_probe
