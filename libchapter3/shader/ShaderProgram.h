#pragma once
#include "ProgramUniform.h"
#include "ShaderText.h"
#include "VertexAttribute.h"

#include <libchapter3/gl/GfxObject.h>
#include <map>

namespace chapter3
{

struct SProgramVariable
{
    GLint location;
    GLenum type; // GL_FLOAT_VEC3 and so on
    GLint arraySize;
};

// A linked vertex and fragment shader. It is whole or does not exist: the constructor throws
// CShaderError, with file, line and the driver's log.
class CShaderProgram
{
public:
    using Variables = std::map<std::string, SProgramVariable, std::less<>>;

    // The files need no #version line; they get the one that suits the context.
    CShaderProgram(const SShaderFile& vertex, const SShaderFile& fragment,
                   const SShaderOptions& options = {});

    void Use() const; // glUseProgram
    // glValidateProgram: throws if the program could not draw in the present GL state.
    void Validate() const;

    // These read a table made at link time. An unknown name throws, which catches a typo.
    CProgramUniform FindUniform(std::string_view name) const;
    CVertexAttribute FindAttribute(std::string_view name) const;
    // For shaders that people edit: the compiler drops what is unused, and that is no fault.
    // A uniform of another type than the given one, such as GL_FLOAT_MAT4, does throw.
    CProgramUniform FindOptionalUniform(std::string_view name, GLenum type) const;
    CVertexAttribute FindOptionalAttribute(std::string_view name) const;

    // glUniformBlockBinding: the block will read the buffer at this binding point. One that the shaders lack
    // is no fault; one that is larger than the buffer throws.
    void BindUniformBlock(const std::string& name, GLuint point, size_t bufferSize) const;

    const Variables& GetActiveUniforms() const { return m_uniforms; }
    const Variables& GetActiveAttributes() const { return m_attributes; }

private:
    [[noreturn]] void ThrowUnknown(std::string_view kind, std::string_view name,
                                   const Variables& known) const;

    ProgramHandle m_handle;
    std::string m_name;
    Variables m_uniforms;
    Variables m_attributes;
};

} // namespace chapter3
