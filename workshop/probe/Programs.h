// Looks at shaders and programs as they are compiled, linked and asked for names.
#pragma once
#include "Stage.h"

namespace workshop_probe
{

// An active attribute or uniform.
struct SVariable
{
    char name[128] = "";
    GLenum type = 0;
    GLint location = -1; // as it stays for a built-in one, and for a member of a block
};

inline GLint GetProgramInteger(GLuint program, GLenum name)
{
    GLint value = 0;
    glGetProgramiv(program, name, &value);
    return value;
}

inline SVariable GetAttribute(GLuint program, GLint index)
{
    SVariable attribute;
    GLint size = 0;
    glGetActiveAttrib(program, index, sizeof(attribute.name), nullptr, &size, &attribute.type,
                      attribute.name);
    attribute.location = glGetAttribLocation(program, attribute.name);
    return attribute;
}

inline SVariable GetUniform(GLuint program, GLint index)
{
    SVariable uniform;
    GLint size = 0;
    glGetActiveUniform(program, index, sizeof(uniform.name), nullptr, &size, &uniform.type, uniform.name);
    uniform.location = glGetUniformLocation(program, uniform.name);
    return uniform;
}

// What a program was given before its link, and what the link made of it.
struct SProgramFacts
{
    char boundNames[1024] = "";
    int linkLine = 0;
    const char* missingStage = nullptr;
    SVariable looseAttribute; // one whose location the linker chose
};

inline SProgramFacts& GetFacts(GLuint program)
{
    static SProgramFacts facts[64];
    return facts[program % 64];
}

inline char g_allShaders[1 << 16] = "";

inline bool HasWord(const char* text, const char* word, size_t length)
{
    constexpr const char* LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    while (*(text += std::strcspn(text, LETTERS)) != 0)
    {
        const size_t found = std::strspn(text, LETTERS);
        if (found == length && std::strncmp(text, word, length) == 0)
        {
            return true;
        }
        text += found;
    }
    return false;
}

inline void AfterCompile(const SCall& call)
{
    const auto shader = GLuint(call.arguments[0]);
    static char text[1 << 16];
    text[0] = 0;
    glGetShaderSource(shader, sizeof(text), nullptr, text);
    Write("shader", call.line, text);
    SDL_strlcat(g_allShaders, text, sizeof(g_allShaders));

    GLint isCompiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &isCompiled);
    if (isCompiled == GL_FALSE)
    {
        GLint stage = 0;
        char log[2048] = "";
        glGetShaderiv(shader, GL_SHADER_TYPE, &stage);
        glGetShaderInfoLog(shader, sizeof(log), nullptr, log);
        Note("shader-log", call.line, "The %sshader does not compile:\n%s",
             stage == GL_VERTEX_SHADER     ? "vertex "
             : stage == GL_FRAGMENT_SHADER ? "fragment "
                                           : "",
             log);
    }
}

// Only layout(location) outweighs glBindAttribLocation. So the driver can tell, however the shader is
// written.
inline bool HasLayoutLocation(const SVariable& attribute, const GLuint* shaders, GLsizei shaderCount)
{
    const GLuint trial = glCreateProgram();
    for (GLsizei i = 0; i < shaderCount; ++i)
    {
        glAttachShader(trial, shaders[i]);
    }
    glBindAttribLocation(trial, attribute.location == 11 ? 10 : 11, attribute.name);
    glLinkProgram(trial);
    const bool hasStayed = GetProgramInteger(trial, GL_LINK_STATUS) == GL_TRUE &&
                           glGetAttribLocation(trial, attribute.name) == attribute.location;
    glDeleteProgram(trial);
    return hasStayed;
}

inline void AfterLink(const SCall& call)
{
    const auto program = GLuint(call.arguments[0]);
    if (GetProgramInteger(program, GL_LINK_STATUS) == GL_FALSE)
    {
        char log[2048] = "";
        glGetProgramInfoLog(program, sizeof(log), nullptr, log);
        Note("link-log", call.line, "The shaders do not link:\n%s", log);
        return;
    }
    GLuint shaders[16];
    GLsizei shaderCount = 0;
    glGetAttachedShaders(program, 16, &shaderCount, shaders);
    bool hasVertex = false;
    bool hasFragment = false;
    for (GLsizei i = 0; i < shaderCount; ++i)
    {
        GLint stage = 0;
        glGetShaderiv(shaders[i], GL_SHADER_TYPE, &stage);
        hasVertex |= stage == GL_VERTEX_SHADER;
        hasFragment |= stage == GL_FRAGMENT_SHADER;
    }
    SProgramFacts& facts = GetFacts(program);
    facts.linkLine = call.line;
    facts.missingStage = !hasVertex ? "vertex" : !hasFragment ? "fragment" : nullptr;
    facts.looseAttribute = {};
    const GLint count = GetProgramInteger(program, GL_ACTIVE_ATTRIBUTES);
    for (GLint i = 0; i < count && facts.looseAttribute.location < 0; ++i)
    {
        const SVariable attribute = GetAttribute(program, i);
        if (attribute.location >= 0 &&
            !HasWord(facts.boundNames, attribute.name, std::strlen(attribute.name)) &&
            !HasLayoutLocation(attribute, shaders, shaderCount))
        {
            facts.looseAttribute = attribute;
        }
    }
}

inline void AfterBindAttribute(const SCall& call)
{
    SProgramFacts& facts = GetFacts(GLuint(call.arguments[0]));
    SDL_strlcat(facts.boundNames, " ", sizeof(facts.boundNames));
    SDL_strlcat(facts.boundNames, call.GetText(2), sizeof(facts.boundNames));
}

// After a look-up by name that found nothing.
inline void NoteUnknownName(const SCall& call, const char* kind, const char* misspeltId, const char* unusedId)
{
    const char* name = call.GetText(1);
    const char* dot = std::strrchr(name, '.');
    const char* word = dot != nullptr ? dot + 1 : name;
    if (HasWord(g_allShaders, word, std::strcspn(word, "[")))
    {
        Note(unusedId, call.line, "The program has no active %s \"%s\".", kind, name);
    }
    else
    {
        Note(misspeltId, call.line, "No shader has the %s \"%s\".", kind, name);
    }
}

} // namespace workshop_probe
