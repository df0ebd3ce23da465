#pragma once
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>

inline std::string ReadShader(const std::string& path)
{
    std::ostringstream file;
    file << std::ifstream(path).rdbuf();
    return file.str();
}

// What a user of the written pair does: link it, point the samplers at their units, and set the switches.
inline GLuint LinkPair(const std::string& folder)
{
    const GLuint program = glCreateProgram();
    char log[2000] = "";
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER})
    {
        const std::string text =
            ReadShader(folder + (stage == GL_VERTEX_SHADER ? "/fixed.vert" : "/fixed.frag"));
        const char* start = text.c_str();
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &start, nullptr);
        glCompileShader(shader);
        glGetShaderInfoLog(shader, sizeof(log), nullptr, log);
        std::fputs(log, stderr);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    GLint isLinked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
    if (isLinked == GL_FALSE)
    {
        glGetProgramInfoLog(program, sizeof(log), nullptr, log);
        std::fprintf(stderr, "%s does not link: %s\n", folder.c_str(), log);
        std::exit(70);
    }
    glUseProgram(program);
    for (int unit = 0; unit < 8; ++unit)
    {
        glUniform1i(glGetUniformLocation(program, ("u_Texture" + std::to_string(unit)).c_str()), unit);
    }
    return program;
}

// Takes "NAME VALUE NAME VALUE...".
inline void SetSwitches(GLuint program, const std::string& uniforms)
{
    std::istringstream words(uniforms);
    std::string name;
    for (int value = 0; words >> name >> value;)
    {
        glUniform1i(glGetUniformLocation(program, name.c_str()), value);
    }
}
