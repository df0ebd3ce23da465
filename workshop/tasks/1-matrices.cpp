// Earth and the Moon after task 1: the matrices are our own.
#include "workshop.h"

#include <GL/glew.h>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace
{
// A point of a body has the colour  map * tint * (AMBIENT + SUNLIGHT * max(normal . toSun, 0)).
const glm::vec4 AMBIENT(0.2F, 0.2F, 0.25F, 1);
const glm::vec4 SUNLIGHT(0.8F, 0.78F, 0.72F, 1);
const glm::vec4 EARTH_TINT(1, 1, 1, 1);
const glm::vec4 MOON_TINT(1, 0.9F, 0.75F, 1);

constexpr float TILT_DEGREES = 23.4F;
constexpr float MOON_RADIUS = 0.35F;
constexpr float MOON_DISTANCE = 2;

// The camera sees from NEAR_PLANE to FAR_PLANE, and as far up as NEAR_TOP on the near plane.
constexpr float NEAR_PLANE = 1;
constexpr float FAR_PLANE = 20;
constexpr float NEAR_TOP = 0.32F;

// [listing vertex-shader]
const char* const VERTEX_SHADER = R"(#version 120
uniform mat4 projection;
uniform mat4 modelView;
uniform mat3 normalMatrix;

varying vec3 normalInView;
varying vec2 uv;

void main()
{
    normalInView = normalMatrix * gl_Normal;
    uv = gl_MultiTexCoord0.xy;
    gl_Position = projection * modelView * gl_Vertex;
}
)";
// [end]

const char* const FRAGMENT_SHADER = R"(#version 120
uniform sampler2D map;

varying vec3 normalInView;
varying vec2 uv;

void main()
{
    // Scaling and interpolation have changed the normal's length.
    float daylight = max(dot(normalize(normalInView), gl_LightSource[0].position.xyz), 0.0);
    vec4 light = gl_LightModel.ambient + gl_LightSource[0].diffuse * daylight;
    gl_FragColor = vec4((texture2D(map, uv) * gl_FrontMaterial.diffuse * light).rgb, 1.0);
}
)";

struct SProgram
{
    GLuint name = 0;
    GLint projection = -1;
    GLint modelView = -1;
    GLint normalMatrix = -1;
};

struct SBody
{
    workshop::SSphere sphere;
    GLuint texture = 0;
    glm::vec4 tint;
};

SDL_Window* OpenWindow()
{
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
    {
        workshop::Fail("SDL cannot start", SDL_GetError());
    }
    // With no request for a profile we get a context that has all of old OpenGL.
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 1);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);
    SDL_Window* window = SDL_CreateWindow("Earth", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, 800, 600,
                                          SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
    if (window == nullptr || SDL_GL_CreateContext(window) == nullptr)
    {
        workshop::Fail("There is no OpenGL context", SDL_GetError());
    }
    SDL_GL_SetSwapInterval(1);

    // GLEW finds the functions that are newer than OpenGL 1.1. Its result also covers GLX, which Wayland
    // lacks, so we ask for the version instead.
    glewInit();
    if (!GLEW_VERSION_2_1)
    {
        workshop::Fail("GLEW cannot load OpenGL", "version 2.1 is needed");
    }
    return window;
}

void AttachShader(GLuint program, GLenum stage, const char* text)
{
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);

    // A mistake in GLSL is no OpenGL error. Only the status and the log tell of it.
    GLint isCompiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &isCompiled);
    if (isCompiled == GL_FALSE)
    {
        char log[4096] = "";
        glGetShaderInfoLog(shader, sizeof(log), nullptr, log);
        workshop::Fail("A shader does not compile", log);
    }
    glAttachShader(program, shader);
    glDeleteShader(shader); // it lives on for as long as it is attached
}

GLuint LinkProgram()
{
    const GLuint program = glCreateProgram();
    AttachShader(program, GL_VERTEX_SHADER, VERTEX_SHADER);
    AttachShader(program, GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    glLinkProgram(program);

    GLint isLinked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
    if (isLinked == GL_FALSE)
    {
        char log[4096] = "";
        glGetProgramInfoLog(program, sizeof(log), nullptr, log);
        workshop::Fail("The shaders do not link", log);
    }
    return program;
}

SProgram MakeProgram()
{
    SProgram program;
    // [listing uniform-locations]
    program.name = LinkProgram();
    program.projection = glGetUniformLocation(program.name, "projection");
    program.modelView = glGetUniformLocation(program.name, "modelView");
    program.normalMatrix = glGetUniformLocation(program.name, "normalMatrix");
    // [end]

    // glUniform writes to the program in use, which keeps the value.
    glUseProgram(program.name);
    glUniform1i(glGetUniformLocation(program.name, "map"), 0); // a texture unit, not a texture's name
    return program;
}

GLuint MakeTexture(const workshop::SMap& map)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, map.width, map.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 map.pixels.data());
    return texture;
}

void SwitchOnLight()
{
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, glm::value_ptr(AMBIENT));
    glLightfv(GL_LIGHT0, GL_DIFFUSE, glm::value_ptr(SUNLIGHT));
}

void DrawSphere(const workshop::SSphere& sphere)
{
    glBegin(GL_TRIANGLES);
    for (const std::uint32_t index : sphere.indices)
    {
        const workshop::SVertex& vertex = sphere.vertices[index];
        glTexCoord2fv(glm::value_ptr(vertex.uv));
        glNormal3fv(glm::value_ptr(vertex.normal));
        glVertex3fv(glm::value_ptr(vertex.position));
    }
    glEnd();
}

void DrawBody(const SProgram& program, const SBody& body, const glm::mat4& modelView)
{
    // [listing upload-matrices]
    const glm::mat3 normalMatrix = glm::inverseTranspose(glm::mat3(modelView));
    glUniformMatrix4fv(program.modelView, 1, GL_FALSE, glm::value_ptr(modelView));
    glUniformMatrix3fv(program.normalMatrix, 1, GL_FALSE, glm::value_ptr(normalMatrix));
    // [end]
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, glm::value_ptr(body.tint));
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, body.texture);
    DrawSphere(body.sphere);
}

void DrawFrame(const workshop::SView& view, const SProgram& program, const SBody& earth, const SBody& moon)
{
    glViewport(0, 0, view.width, view.height);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program.name);

    const float right = NEAR_TOP * float(view.width) / float(view.height);
    const glm::mat4 projection = glm::frustum(-right, right, -NEAR_TOP, NEAR_TOP, NEAR_PLANE, FAR_PLANE);
    glUniformMatrix4fv(program.projection, 1, GL_FALSE, glm::value_ptr(projection));

    // Each call multiplies from the right, so the last one acts on a vertex first.
    glm::mat4 camera = glm::translate(glm::mat4(1), glm::vec3(0, 0, -view.distance));
    camera = glm::rotate(camera, glm::radians(view.pitchDegrees), glm::vec3(1, 0, 0));
    camera = glm::rotate(camera, glm::radians(view.yawDegrees), glm::vec3(0, 1, 0));

    // OpenGL's own matrix is the identity now, so we take the direction into view space ourselves.
    glLightfv(GL_LIGHT0, GL_POSITION, glm::value_ptr(camera * glm::vec4(view.toSunInWorld, 0)));

    glm::mat4 modelView = glm::rotate(camera, glm::radians(TILT_DEGREES), glm::vec3(0, 0, 1));
    modelView = glm::rotate(modelView, glm::radians(view.earthDegrees), glm::vec3(0, 1, 0));
    DrawBody(program, earth, modelView);

    // [listing moon]
    modelView = glm::rotate(camera, glm::radians(view.moonDegrees), glm::vec3(0, 1, 0));
    modelView = glm::translate(modelView, glm::vec3(0, 0, -MOON_DISTANCE));
    modelView = glm::scale(modelView, glm::vec3(MOON_RADIUS));
    DrawBody(program, moon, modelView);
    // [end]
}

void DeleteBody(const SBody& body)
{
    glDeleteTextures(1, &body.texture);
}
} // namespace

int main()
{
    SDL_Window* window = OpenWindow();
    const SProgram program = MakeProgram();
    const SBody earth{workshop::MakeSphere(128), MakeTexture(workshop::LoadMap("earth.bmp")), EARTH_TINT};
    const SBody moon{workshop::MakeSphere(64), MakeTexture(workshop::LoadMap("moon.bmp")), MOON_TINT};

    glClearColor(0.02F, 0.02F, 0.06F, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    SwitchOnLight();

    for (workshop::SView view; workshop::NextView(window, view);)
    {
        DrawFrame(view, program, earth, moon);
        SDL_GL_SwapWindow(window);
        if (const GLenum error = glGetError(); error != GL_NO_ERROR)
        {
            std::fprintf(stderr, "OpenGL error 0x%04x\n", error);
        }
    }

    DeleteBody(moon);
    DeleteBody(earth);
    glDeleteProgram(program.name);
    SDL_GL_DeleteContext(SDL_GL_GetCurrentContext());
    SDL_DestroyWindow(window);
    SDL_Quit();
    return 0;
}
