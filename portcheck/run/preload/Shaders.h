#pragma once
#include "Call.h"

#include <GL/gl.h>

namespace portcheck
{

// Takes the arguments of glShaderSource. The shader of glCreateShaderProgramv has no name, and goes as 0.
void RecordShader(SCall& call, GLuint shader, GLsizei count, const GLchar* const* strings,
                  const GLint* lengths);

// What a program was made of at its last link. Its shaders may be gone by the time that it draws.
struct SProgram
{
    static constexpr int MAX_SHADERS = 16;
    static constexpr int MAX_SAMPLERS = 32;

    struct SSampler
    {
        const char* name;
        GLint location;
        GLenum target;
    };

    bool hasFragmentShader;
    bool makesOwnPrimitives; // in a geometry or a tessellation shader
    int shaderCount;
    uint64_t sourceHashes[MAX_SHADERS];
    int samplerCount;
    SSampler samplers[MAX_SAMPLERS]; // those that give a colour
};

// Null unless the current context is a compatibility one, and the program was linked from source.
const SProgram* FindProgram(GLuint program);

// These come after the driver's call, and ask how it went.
void CheckCompiled(SCall& call, GLuint shader);
void CheckLinked(SCall& call, GLuint program);
void CheckProgramBinary(SCall& call, GLuint program);

} // namespace portcheck
