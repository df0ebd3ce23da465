#pragma once
#include "DriverInfo.h"

#include <GL/glew.h>
#include <utility>

namespace chapter3
{

// [listing gfx-object]
// Owns the name of one GL object. It moves but does not copy: a copy would delete the object twice.
template <void (*Delete)(GLuint)>
class GfxObject
{
public:
    GfxObject() = default;
    explicit GfxObject(GLuint name)
        : m_name(name)
    {
    }
    GfxObject(GfxObject&& other) noexcept
        : m_name(std::exchange(other.m_name, 0))
    {
    }
    GfxObject& operator=(GfxObject&& other) noexcept
    {
        GfxObject taken(std::move(other));
        std::swap(m_name, taken.m_name);
        return *this;
    }
    ~GfxObject()
    {
        // A context takes its objects with it, and a GL call without one may crash.
        if (m_name != 0 && HasGlContext())
        {
            Delete(m_name);
        }
    }

    GLuint Get() const { return m_name; }

private:
    GLuint m_name = 0;
};
// [end]

// GLEW's functions are pointers that are filled in at run time, so they cannot be template arguments.
// clang-format off
inline void DeleteBuffer(GLuint name)       { glDeleteBuffers(1, &name); }
inline void DeleteVertexArray(GLuint name)  { glDeleteVertexArrays(1, &name); }
inline void DeleteShader(GLuint name)       { glDeleteShader(name); }
inline void DeleteProgram(GLuint name)      { glDeleteProgram(name); }
inline void DeleteTexture(GLuint name)      { glDeleteTextures(1, &name); }
inline void DeleteFramebuffer(GLuint name)  { glDeleteFramebuffers(1, &name); }
inline void DeleteRenderbuffer(GLuint name) { glDeleteRenderbuffers(1, &name); }
// clang-format on

using BufferHandle = GfxObject<DeleteBuffer>;
using VertexArrayHandle = GfxObject<DeleteVertexArray>;
using ShaderHandle = GfxObject<DeleteShader>;
using ProgramHandle = GfxObject<DeleteProgram>;
using TextureHandle = GfxObject<DeleteTexture>;
using FramebufferHandle = GfxObject<DeleteFramebuffer>;
using RenderbufferHandle = GfxObject<DeleteRenderbuffer>;

// One new name from a function of the glGenBuffers kind. Throws if there is no context yet.
template <class Generate>
GLuint GenerateName(Generate generate)
{
    GetDriverInfo();
    GLuint name = 0;
    generate(1, &name);
    return name;
}

} // namespace chapter3
