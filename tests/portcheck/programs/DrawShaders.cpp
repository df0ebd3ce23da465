// Usage: portcheck_draw_shaders PROFILE VERTEX FRAGMENT [SWITCH | NAME=NUMBER,...]...
// Draws one scene with the two shader files, and writes its RGBA pixels to stdout. On a compatibility
// context the scene is fixed-function state; on any it is also uniforms under the converter's names.
// The switches are "unset" (only positions are given), "sprites", "flat", "backs" (with two-sided colours)
// and "second" (the pixels are those of a second draw buffer). A NAME is a uniform or an attribute.
#define GL_GLEXT_PROTOTYPES
#include "Window.h"

#include <GL/gl.h>
#include <fstream>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/mat3x3.hpp>
#include <set>
#include <sstream>
#include <string>
#include <vector>

namespace
{
constexpr int SIZE = 32;
constexpr float POSITIONS[4][4] = {{-1, -1, 0, 1}, {1, -1, 0.5F, 1}, {-1, 1, -0.5F, 1}, {1, 1, 0, 1}};
constexpr float NORMALS[4][4] = {{-0.6F, 0, 0.8F}, {0.6F, 0, 0.8F}, {0, 0.6F, 0.8F}, {0, 0, 1}};
constexpr float COLOURS[4][4] = {{1, 0.2F, 0.2F, 1}, {0.2F, 1, 0.2F, 1}, {0.2F, 0.2F, 1, 1}, {1, 1, 1, 1}};
constexpr float COORDINATES[4][4] = {{0, 0, 0, 1}, {1, 0, 0, 1}, {0, 1, 0, 1}, {1, 1, 0, 2}};
constexpr float LIGHT_POSITION[] = {0.3F, 0.5F, 1, 0};
constexpr float LIGHT_COLOUR[] = {1, 0.9F, 0.7F, 1};
constexpr float MATERIAL[] = {0.9F, 0.8F, 1, 1};
constexpr float FOG_COLOUR[] = {0.1F, 0.3F, 0.5F, 1};

void Attach(GLuint program, GLenum stage, const char* path)
{
    std::ostringstream file;
    file << std::ifstream(path).rdbuf();
    const std::string text = file.str();
    const char* start = text.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &start, nullptr);
    glCompileShader(shader);
    char log[2000] = "";
    glGetShaderInfoLog(shader, sizeof(log), nullptr, log);
    std::fputs(log, stderr);
    glAttachShader(program, shader);
}

void SetFixedState()
{
    glLightfv(GL_LIGHT1, GL_POSITION, LIGHT_POSITION);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, LIGHT_COLOUR);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, MATERIAL);
    glFogfv(GL_FOG_COLOR, FOG_COLOUR);
    glFogf(GL_FOG_START, 1);
    glFogf(GL_FOG_END, 9);
    glMatrixMode(GL_TEXTURE);
    glScalef(2, 3, 1);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -3);
    glScalef(1.4F, 1.1F, 1);
    glVertexPointer(4, GL_FLOAT, 0, POSITIONS);
    glNormalPointer(GL_FLOAT, sizeof(NORMALS[0]), NORMALS);
    glColorPointer(4, GL_FLOAT, 0, COLOURS);
    glTexCoordPointer(4, GL_FLOAT, 0, COORDINATES);
    for (const GLenum array : {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY})
    {
        glEnableClientState(array);
    }
}

void SetAttribute(GLuint program, const char* name, const float (&values)[4][4])
{
    if (const GLint location = glGetAttribLocation(program, name); location >= 0)
    {
        GLuint buffer = 0;
        glGenBuffers(1, &buffer);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, sizeof(values), values, GL_STATIC_DRAW);
        glVertexAttribPointer(location, 4, GL_FLOAT, GL_FALSE, 0, nullptr);
        glEnableVertexAttribArray(location);
    }
}

void SetDeclaredState(GLuint program)
{
    const auto at = [program](const char* name) { return glGetUniformLocation(program, name); };
    const glm::mat4 one(1);
    const glm::mat4 modelView = glm::scale(glm::translate(one, {0, 0, -3}), {1.4F, 1.1F, 1});
    const glm::mat4 both = glm::frustum(-0.5F, 0.5F, -0.5F, 0.5F, 1.F, 10.F) * modelView;
    const glm::mat3 normal = glm::transpose(glm::inverse(glm::mat3(modelView)));
    const glm::mat4 texture = glm::scale(one, {2, 3, 1});
    glUniformMatrix4fv(at("u_ModelViewMatrix"), 1, GL_FALSE, &modelView[0].x);
    glUniformMatrix4fv(at("u_ModelViewProjectionMatrix"), 1, GL_FALSE, &both[0].x);
    glUniformMatrix3fv(at("u_NormalMatrix"), 1, GL_FALSE, &normal[0].x);
    glUniformMatrix4fv(at("u_TextureMatrix[0]"), 1, GL_FALSE, &texture[0].x);
    glUniform4fv(at("u_LightSource[1].position"), 1, LIGHT_POSITION);
    glUniform4fv(at("u_LightSource[1].diffuse"), 1, LIGHT_COLOUR);
    glUniform4fv(at("u_FrontMaterial.diffuse"), 1, MATERIAL);
    glUniform4fv(at("u_Fog.color"), 1, FOG_COLOUR);
    glUniform1f(at("u_Fog.end"), 9);
    glUniform1f(at("u_Fog.scale"), 1.F / (9 - 1));
    SetAttribute(program, "a_Vertex", POSITIONS);
    SetAttribute(program, "a_Normal", NORMALS);
    SetAttribute(program, "a_Color", COLOURS);
    SetAttribute(program, "a_MultiTexCoord0", COORDINATES);
    SetAttribute(program, "position", POSITIONS);
    SetAttribute(program, "coordinates", COORDINATES);
}

void SetByName(GLuint program, const std::string& name, const std::string& numbers)
{
    std::vector<float> values;
    std::istringstream list(numbers);
    for (std::string number; std::getline(list, number, ',');)
    {
        values.push_back(std::stof(number));
    }
    const GLint at = glGetUniformLocation(program, name.c_str());
    switch (values.size())
    {
    case 1:
        glUniform1fv(at, 1, values.data());
        break;
    case 2:
        glUniform2fv(at, 1, values.data());
        break;
    case 3:
        glUniform3fv(at, 1, values.data());
        break;
    case 4:
        glUniform4fv(at, 1, values.data());
        break;
    case 9:
        glUniformMatrix3fv(at, 1, GL_FALSE, values.data());
        break;
    default:
        glUniformMatrix4fv(at, 1, GL_FALSE, values.data());
    }
    if (const GLint attribute = glGetAttribLocation(program, name.c_str()); attribute >= 0)
    {
        values.resize(4, 1);
        glVertexAttrib4fv(attribute, values.data());
    }
}

void ReadSecondOfTwoBuffers()
{
    constexpr GLenum ATTACHMENTS[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    GLuint name = 0;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    for (const GLenum attachment : ATTACHMENTS)
    {
        glGenRenderbuffers(1, &name);
        glBindRenderbuffer(GL_RENDERBUFFER, name);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
    }
    glDrawBuffers(2, ATTACHMENTS);
    glReadBuffer(ATTACHMENTS[1]);
}

void SetSwitches(const std::set<std::string>& switches, std::string_view profile)
{
    if (switches.contains("second"))
    {
        ReadSecondOfTwoBuffers();
    }
    glFrontFace(switches.contains("backs") ? GL_CW : GL_CCW);
    if (!profile.starts_with("es"))
    {
        glEnable(GL_PROGRAM_POINT_SIZE);
    }
    if (profile == "compat")
    {
        glShadeModel(switches.contains("flat") ? GL_FLAT : GL_SMOOTH);
        (switches.contains("backs") ? glEnable : glDisable)(GL_VERTEX_PROGRAM_TWO_SIDE);
        glEnable(GL_POINT_SPRITE);
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, switches.contains("sprites"));
    }
}
} // namespace

int main(int argc, char* argv[])
{
    if (argc < 4)
    {
        GiveUp("usage", "PROFILE VERTEX FRAGMENT [SWITCH | NAME=NUMBER,...]...");
    }
    const std::string_view profile = argv[1];
    const std::set<std::string> switches(argv + 4, argv + argc);
    OpenWindow(profile);
    const GLuint program = glCreateProgram();
    Attach(program, GL_VERTEX_SHADER, argv[2]);
    Attach(program, GL_FRAGMENT_SHADER, argv[3]);
    glLinkProgram(program);
    glUseProgram(program);

    constexpr GLubyte TEXELS[] = {255, 255, 255, 255, 255, 128, 64,  255,
                                  64,  255, 128, 255, 128, 128, 255, 255};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, TEXELS);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    if (profile == "core")
    {
        GLuint vertexArray = 0;
        glGenVertexArrays(1, &vertexArray);
        glBindVertexArray(vertexArray);
    }
    if (switches.contains("unset") && profile == "compat")
    {
        glVertexPointer(4, GL_FLOAT, 0, POSITIONS);
        glEnableClientState(GL_VERTEX_ARRAY);
    }
    else if (switches.contains("unset"))
    {
        SetAttribute(program, "a_Vertex", POSITIONS);
    }
    else
    {
        if (profile == "compat")
        {
            SetFixedState();
        }
        SetDeclaredState(program);
    }
    SetSwitches(switches, profile);
    for (const std::string& setting : switches)
    {
        if (const size_t equals = setting.find('='); equals != std::string::npos)
        {
            SetByName(program, setting.substr(0, equals), setting.substr(equals + 1));
        }
    }

    glViewport(0, 0, SIZE, SIZE);
    glDisable(GL_DITHER);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(switches.contains("sprites") ? GL_POINTS : GL_TRIANGLE_STRIP, 0, 4);
    GLubyte pixels[SIZE * SIZE * 4] = {};
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    if (glGetError() != GL_NO_ERROR)
    {
        char log[2000] = "";
        glGetProgramInfoLog(program, sizeof(log), nullptr, log);
        GiveUp("OpenGL reports an error", log);
    }
    std::fwrite(pixels, 1, sizeof(pixels), stdout);
}
