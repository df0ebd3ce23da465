// Usage: portcheck_port PROFILE old|new [FAULT]
// A lit, flat-shaded solid that turns with the clock: as it was with the fixed pipeline, and its port.
// The faults of the port are misspelt-uniform, no-ambient, no-flat and wider.
#define GL_GLEXT_PROTOTYPES
#include "Window.h"

#include <GL/gl.h>
#include <array>
#include <cmath>
#include <string>
#include <vector>

namespace
{
using Vector = std::array<float, 3>;

constexpr float RADIUS = 0.9F;
constexpr float TILT_DEGREES = 25;
constexpr float COLOUR[] = {0.8F, 0.5F, 0.2F, 1};
constexpr float TO_LIGHT[] = {0.6F, 0.48F, 0.64F, 0};

// The corners of an octahedron's faces. Each is its own normal.
std::vector<Vector> ListCorners()
{
    std::vector<Vector> corners;
    for (int face = 0; face < 8; ++face)
    {
        const float x = (face & 1) != 0 ? -1 : 1;
        const float y = (face & 2) != 0 ? -1 : 1;
        const float z = (face & 4) != 0 ? -1 : 1;
        const bool isMirrored = x * y * z < 0;
        corners.insert(corners.end(), {{0, y, 0},
                                       {isMirrored ? x : 0, 0, isMirrored ? 0 : z},
                                       {isMirrored ? 0 : x, 0, isMirrored ? z : 0}});
    }
    return corners;
}

void DrawOld(float degrees)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glShadeModel(GL_FLAT);
    glLoadIdentity();
    glLightfv(GL_LIGHT0, GL_POSITION, TO_LIGHT);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, COLOUR);
    glRotatef(TILT_DEGREES, 1, 0, 0);
    glRotatef(degrees, 0, 1, 0);
    glBegin(GL_TRIANGLES);
    for (const Vector& corner : ListCorners())
    {
        glNormal3fv(corner.data());
        glVertex3f(RADIUS * corner[0], RADIUS * corner[1], RADIUS * corner[2]);
    }
    glEnd();
}

GLuint PrepareNew(std::string_view fault)
{
    const std::string header = std::string("#version 150\n#define AMBIENT ") +
                               (fault == "no-ambient" ? "0.0" : "0.2") + "\n#define SHADING " +
                               (fault == "no-flat" ? "smooth\n" : "flat\n");
    const char* vertices = R"(
        uniform vec2 degrees; uniform vec3 colour; uniform vec3 toLight; uniform float radius;
        in vec3 corner; SHADING out vec3 shade;
        void main() {
            vec2 c = cos(radians(degrees)), s = sin(radians(degrees));
            vec3 normal = mat3(1, 0, 0, 0, c.x, s.x, 0, -s.x, c.x) * mat3(c.y, 0, -s.y, 0, 1, 0, s.y, 0, c.y) * corner;
            shade = colour * (AMBIENT + max(dot(normal, toLight), 0.0));
            gl_Position = vec4(radius * normal, 1);
        })";
    const char* fragments = "SHADING in vec3 shade; out vec4 pixel; void main() { pixel = vec4(shade, 1); }";
    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER})
    {
        const char* pieces[] = {header.c_str(), stage == GL_VERTEX_SHADER ? vertices : fragments};
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 2, pieces, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);
    glUseProgram(program);
    glUniform3fv(glGetUniformLocation(program, fault == "misspelt-uniform" ? "color" : "colour"), 1, COLOUR);
    glUniform3fv(glGetUniformLocation(program, "toLight"), 1, TO_LIGHT);
    glUniform1f(glGetUniformLocation(program, "radius"), RADIUS);

    const std::vector<Vector> corners = ListCorners();
    GLuint name = 0;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    glGenBuffers(1, &name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, corners.size() * sizeof(Vector), corners.data(), GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
    return program;
}
} // namespace

int main(int argc, char* argv[])
{
    const bool isOld = std::string_view(argv[2]) == "old";
    const std::string_view fault = argc > 3 ? argv[3] : "";
    SDL_Window* window = OpenWindow(argv[1], fault == "wider" ? 200 : 160, 120);
    const GLuint program = isOld ? 0 : PrepareNew(fault);
    glEnable(GL_CULL_FACE);
    for (;;)
    {
        const float degrees = 10 + 0.2F * static_cast<float>(SDL_GetTicks());
        glClear(GL_COLOR_BUFFER_BIT);
        if (isOld)
        {
            DrawOld(degrees);
        }
        else
        {
            glUniform2f(glGetUniformLocation(program, "degrees"), TILT_DEGREES, degrees);
            glDrawArrays(GL_TRIANGLES, 0, 24);
        }
        SDL_GL_SwapWindow(window);
    }
}
