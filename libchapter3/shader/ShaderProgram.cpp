#include "ShaderProgram.h"

#include <array>
#include <libchapter3/base/Log.h>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/debug/Labels.h>
#include <set>

namespace chapter3
{
namespace
{
// Shaders and programs have twin sets of functions for their logs.
std::string ReadInfoLog(GLuint name, PFNGLGETSHADERIVPROC getInteger, PFNGLGETSHADERINFOLOGPROC getLog)
{
    GLint length = 0;
    getInteger(name, GL_INFO_LOG_LENGTH, &length);
    std::string log(size_t(length), '\0');
    getLog(name, length, &length, log.data());
    log.resize(size_t(length));
    return log.substr(0, log.find_last_not_of(" \n") + 1);
}

void RequireStatus(GLuint program, GLenum status, const std::string& failure)
{
    GLint isGood = GL_FALSE;
    glGetProgramiv(program, status, &isGood);
    if (isGood == GL_FALSE)
    {
        CheckGlErrors();
        throw CShaderError(failure + ":\n" + ReadInfoLog(program, glGetProgramiv, glGetProgramInfoLog));
    }
}

ShaderHandle Compile(GLenum stage, const SShaderFile& file, const SShaderOptions& options)
{
    const SDriverInfo& driver = GetDriverInfo();
    const CShaderText text(file, {driver.shaderVersion, driver.glslVersion, driver.isEs}, options);
    const char* characters = text.GetText().c_str();
    // One file may be compiled many times, with other defines.
    static std::set<std::string> warnings = {""};
    if (warnings.insert(text.GetWarning()).second)
    {
        Log(text.GetWarning());
    }

    ShaderHandle shader(glCreateShader(stage));
    LabelObject(GL_SHADER, shader.Get(), file.name);
    glShaderSource(shader.Get(), 1, &characters, nullptr);
    glCompileShader(shader.Get());
    GLint isCompiled = GL_FALSE;
    glGetShaderiv(shader.Get(), GL_COMPILE_STATUS, &isCompiled);
    if (isCompiled == GL_FALSE)
    {
        CheckGlErrors();
        throw CShaderError("cannot compile " + file.name + ":" +
                           text.TranslateLog(ReadInfoLog(shader.Get(), glGetShaderiv, glGetShaderInfoLog)));
    }
    return shader;
}

CShaderProgram::Variables ListVariables(GLuint program, GLenum countQuery, PFNGLGETACTIVEUNIFORMPROC describe,
                                        PFNGLGETUNIFORMLOCATIONPROC locate)
{
    GLint count = 0;
    glGetProgramiv(program, countQuery, &count);
    CShaderProgram::Variables variables;
    for (GLint i = 0; i < count; ++i)
    {
        std::array<char, 1024> buffer{};
        SProgramVariable variable{};
        describe(program, GLuint(i), GLsizei(buffer.size()), nullptr, &variable.arraySize, &variable.type,
                 buffer.data());
        std::string name = buffer.data();
        // What is built in, such as gl_Vertex, is listed but has no location.
        variable.location = name.starts_with("gl_") ? -1 : locate(program, name.c_str());
        if (!name.ends_with("[0]"))
        {
            variables.emplace(name, variable);
            continue;
        }
        // An array answers to its bare name and to each element's.
        name.resize(name.size() - 3);
        variables.emplace(name, variable);
        for (GLint index = 0; index < variable.arraySize; ++index)
        {
            const std::string element = name + "[" + std::to_string(index) + "]";
            variables.emplace(element, SProgramVariable{locate(program, element.c_str()), variable.type, 1});
        }
    }
    return variables;
}

GLint FindLocation(const CShaderProgram::Variables& variables, std::string_view name)
{
    const auto found = variables.find(name);
    return found != variables.end() ? found->second.location : -1;
}
} // namespace

CShaderProgram::CShaderProgram(const SShaderFile& vertex, const SShaderFile& fragment,
                               const SShaderOptions& options)
    : m_name(vertex.name + " + " + fragment.name)
{
    const ShaderHandle vertexShader = Compile(GL_VERTEX_SHADER, vertex, options);
    const ShaderHandle fragmentShader = Compile(GL_FRAGMENT_SHADER, fragment, options);
    m_handle = ProgramHandle(glCreateProgram());
    const GLuint program = m_handle.Get();
    LabelObject(GL_PROGRAM, program, m_name);
    // An attached shader outlives its handle: GL deletes it with the program.
    glAttachShader(program, vertexShader.Get());
    glAttachShader(program, fragmentShader.Get());
    // [listing bind-locations]
    for (GLuint location = 0; location < options.attributes.size(); ++location)
    {
        glBindAttribLocation(program, location, options.attributes[location].c_str());
    }
    glLinkProgram(program);
    // [end]
    RequireStatus(program, GL_LINK_STATUS, "cannot link " + m_name);

    m_uniforms = ListVariables(program, GL_ACTIVE_UNIFORMS, glGetActiveUniform, glGetUniformLocation);
    m_attributes = ListVariables(program, GL_ACTIVE_ATTRIBUTES, glGetActiveAttrib, glGetAttribLocation);
}

void CShaderProgram::Use() const
{
    glUseProgram(m_handle.Get());
}

void CShaderProgram::Validate() const
{
    glValidateProgram(m_handle.Get());
    RequireStatus(m_handle.Get(), GL_VALIDATE_STATUS, "cannot draw with " + m_name);
}

CProgramUniform CShaderProgram::FindUniform(std::string_view name) const
{
    if (!m_uniforms.contains(name))
    {
        ThrowUnknown("uniform", name, m_uniforms);
    }
    return CProgramUniform(FindLocation(m_uniforms, name));
}

CVertexAttribute CShaderProgram::FindAttribute(std::string_view name) const
{
    if (!m_attributes.contains(name))
    {
        ThrowUnknown("attribute", name, m_attributes);
    }
    return FindOptionalAttribute(name);
}

CProgramUniform CShaderProgram::FindOptionalUniform(std::string_view name, GLenum type) const
{
    if (const auto found = m_uniforms.find(name); found != m_uniforms.end() && found->second.type != type)
    {
        throw CShaderError(m_name + ": the uniform '" + found->first +
                           "' does not have the type that the program sets");
    }
    return CProgramUniform(FindLocation(m_uniforms, name));
}

CVertexAttribute CShaderProgram::FindOptionalAttribute(std::string_view name) const
{
    return CVertexAttribute(FindLocation(m_attributes, name));
}

void CShaderProgram::BindUniformBlock(const std::string& name, GLuint point, size_t bufferSize) const
{
    // [listing bind-block]
    const GLuint block = glGetUniformBlockIndex(m_handle.Get(), name.c_str());
    if (block == GL_INVALID_INDEX)
    {
        return;
    }
    glUniformBlockBinding(m_handle.Get(), block, point);
    // [end]
    GLint size = 0;
    glGetActiveUniformBlockiv(m_handle.Get(), block, GL_UNIFORM_BLOCK_DATA_SIZE, &size);
    if (size_t(size) > bufferSize)
    {
        throw CShaderError(m_name + ": the block '" + name + "' has " + std::to_string(size) +
                           " bytes, and the program fills only " + std::to_string(bufferSize));
    }
}

void CShaderProgram::ThrowUnknown(std::string_view kind, std::string_view name, const Variables& known) const
{
    std::string message =
        m_name + " has no active " + std::string(kind) + " '" + std::string(name) + "'; it has:";
    for (const auto& entry : known)
    {
        message += " " + entry.first;
    }
    throw CShaderError(known.empty() ? message + " none" : message);
}

} // namespace chapter3
