// Earth and the Moon in OpenGL 3.2 Core, as new code is written. Keep it as a template.
#include "workshop.h"

#include <GL/glew.h>
#include <cstddef>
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

const char* const VERTEX_SHADER = R"(#version 150
layout(std140) uniform Frame
{
    mat4 projection;
    vec4 toSunInView;
    vec4 sunlight;
    vec4 ambient;
};
uniform mat4 modelView;
uniform mat3 normalMatrix;

in vec3 position;
in vec3 normal;
in vec2 texCoord;

out vec3 normalInView;
out vec2 uv;

void main()
{
    normalInView = normalMatrix * normal;
    uv = texCoord;
    gl_Position = projection * modelView * vec4(position, 1.0);
}
)";

const char* const FRAGMENT_SHADER = R"(#version 150
layout(std140) uniform Frame
{
    mat4 projection;
    vec4 toSunInView;
    vec4 sunlight;
    vec4 ambient;
};
uniform vec4 tint;
uniform sampler2D map;

in vec3 normalInView;
in vec2 uv;

out vec4 colour;

void main()
{
    // Scaling and interpolation have changed the normal's length.
    float daylight = max(dot(normalize(normalInView), toSunInView.xyz), 0.0);
    vec4 light = ambient + sunlight * daylight;
    colour = vec4((texture(map, uv) * tint * light).rgb, 1.0);
}
)";

// [listing frame-block]
// The block Frame, byte for byte. The layout std140 would pad a vec3, so there is none.
struct SFrameBlock
{
    glm::mat4 projection;
    glm::vec4 toSunInView;
    glm::vec4 sunlight;
    glm::vec4 ambient;
};
// [end]

// Numbers of our own choice, on which the program and the objects that feed it agree.
constexpr GLuint POSITION_LOCATION = 0;
constexpr GLuint NORMAL_LOCATION = 1;
constexpr GLuint TEX_COORD_LOCATION = 2;
constexpr GLuint FRAME_BINDING = 0;

struct SProgram
{
    GLuint name = 0;
    GLint modelView = -1;
    GLint normalMatrix = -1;
    GLint tint = -1;
};

struct SMesh
{
    GLuint vertexArray = 0;
    GLuint vertexBuffer = 0;
    GLuint indexBuffer = 0;
    GLsizei indexCount = 0;
};

struct SBody
{
    SMesh mesh;
    GLuint texture = 0;
    glm::vec4 tint;
};

SDL_Window* OpenWindow()
{
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
    {
        workshop::Fail("SDL cannot start", SDL_GetError());
    }
    // Ask before the window is made. Every core context of macOS is forward-compatible.
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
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
    glewExperimental = GL_TRUE; // an old GLEW needs this on a core context
    glewInit();
    if (!GLEW_VERSION_3_2)
    {
        workshop::Fail("GLEW cannot load OpenGL", "version 3.2 is needed");
    }
    glGetError(); // an old GLEW leaves GL_INVALID_ENUM behind on a core context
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
    // [listing locations]
    // These take effect at the link. From GLSL 3.30 on, layout(location = 0) in the shader does the same.
    glBindAttribLocation(program, POSITION_LOCATION, "position");
    glBindAttribLocation(program, NORMAL_LOCATION, "normal");
    glBindAttribLocation(program, TEX_COORD_LOCATION, "texCoord");
    glLinkProgram(program);
    // [end]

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
    program.name = LinkProgram();
    program.modelView = glGetUniformLocation(program.name, "modelView");
    program.normalMatrix = glGetUniformLocation(program.name, "normalMatrix");
    program.tint = glGetUniformLocation(program.name, "tint");
    // [listing block-binding]
    glUniformBlockBinding(program.name, glGetUniformBlockIndex(program.name, "Frame"), FRAME_BINDING);
    // [end]

    // glUniform writes to the program in use, which keeps the value.
    glUseProgram(program.name);
    glUniform1i(glGetUniformLocation(program.name, "map"), 0); // a texture unit, not a texture's name
    return program;
}

// [listing uniform-buffer]
GLuint MakeFrameUniforms()
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_UNIFORM_BUFFER, buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof(SFrameBlock), nullptr, GL_DYNAMIC_DRAW);
    glBindBufferBase(GL_UNIFORM_BUFFER, FRAME_BINDING, buffer);
    return buffer;
}
// [end]

void SetAttribute(GLuint location, GLint floats, size_t offset)
{
    // This also records which buffer is bound to GL_ARRAY_BUFFER. The "pointer" is an offset into it.
    glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, sizeof(workshop::SVertex),
                          reinterpret_cast<const void*>(offset));
    glEnableVertexAttribArray(location);
}

// [listing mesh]
SMesh MakeMesh(const workshop::SSphere& sphere)
{
    SMesh mesh;
    mesh.indexCount = GLsizei(sphere.indices.size());

    // The vertex array object records the attributes and the index buffer that follow.
    glGenVertexArrays(1, &mesh.vertexArray);
    glBindVertexArray(mesh.vertexArray);

    glGenBuffers(1, &mesh.vertexBuffer);
    glBindBuffer(GL_ARRAY_BUFFER, mesh.vertexBuffer);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(sphere.vertices.size() * sizeof(sphere.vertices[0])),
                 sphere.vertices.data(), GL_STATIC_DRAW);
    SetAttribute(POSITION_LOCATION, 3, offsetof(workshop::SVertex, position));
    SetAttribute(NORMAL_LOCATION, 3, offsetof(workshop::SVertex, normal));
    SetAttribute(TEX_COORD_LOCATION, 2, offsetof(workshop::SVertex, uv));

    glGenBuffers(1, &mesh.indexBuffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh.indexBuffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(sphere.indices.size() * sizeof(sphere.indices[0])),
                 sphere.indices.data(), GL_STATIC_DRAW);

    glBindVertexArray(0); // so that no later call changes it by mistake
    return mesh;
}
// [end]

GLuint MakeTexture(const workshop::SMap& map)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, map.width, map.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 map.pixels.data());
    glGenerateMipmap(GL_TEXTURE_2D); // with that filter and no mipmaps, the texture would be black
    return texture;
}

void DrawBody(const SProgram& program, const SBody& body, const glm::mat4& modelView)
{
    const glm::mat3 normalMatrix = glm::inverseTranspose(glm::mat3(modelView));
    glUniformMatrix4fv(program.modelView, 1, GL_FALSE, glm::value_ptr(modelView));
    glUniformMatrix3fv(program.normalMatrix, 1, GL_FALSE, glm::value_ptr(normalMatrix));
    glUniform4fv(program.tint, 1, glm::value_ptr(body.tint));
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, body.texture);
    glBindVertexArray(body.mesh.vertexArray);
    glDrawElements(GL_TRIANGLES, body.mesh.indexCount, GL_UNSIGNED_INT, nullptr);
}

void DrawFrame(const workshop::SView& view, const SProgram& program, GLuint frameUniforms, const SBody& earth,
               const SBody& moon)
{
    glViewport(0, 0, view.width, view.height);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program.name);

    const float right = NEAR_TOP * float(view.width) / float(view.height);
    const glm::mat4 projection = glm::frustum(-right, right, -NEAR_TOP, NEAR_TOP, NEAR_PLANE, FAR_PLANE);

    // Each call multiplies from the right, so the last one acts on a vertex first.
    glm::mat4 camera = glm::translate(glm::mat4(1), glm::vec3(0, 0, -view.distance));
    camera = glm::rotate(camera, glm::radians(view.pitchDegrees), glm::vec3(1, 0, 0));
    camera = glm::rotate(camera, glm::radians(view.yawDegrees), glm::vec3(0, 1, 0));

    // [listing upload-frame]
    const SFrameBlock frame{projection, camera * glm::vec4(view.toSunInWorld, 0), SUNLIGHT, AMBIENT};
    glBindBuffer(GL_UNIFORM_BUFFER, frameUniforms);
    glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof(frame), &frame);
    // [end]

    glm::mat4 modelView = glm::rotate(camera, glm::radians(TILT_DEGREES), glm::vec3(0, 0, 1));
    modelView = glm::rotate(modelView, glm::radians(view.earthDegrees), glm::vec3(0, 1, 0));
    DrawBody(program, earth, modelView);

    modelView = glm::rotate(camera, glm::radians(view.moonDegrees), glm::vec3(0, 1, 0));
    modelView = glm::translate(modelView, glm::vec3(0, 0, -MOON_DISTANCE));
    modelView = glm::scale(modelView, glm::vec3(MOON_RADIUS));
    DrawBody(program, moon, modelView);
}

void DeleteBody(const SBody& body)
{
    glDeleteTextures(1, &body.texture);
    glDeleteVertexArrays(1, &body.mesh.vertexArray);
    glDeleteBuffers(1, &body.mesh.vertexBuffer);
    glDeleteBuffers(1, &body.mesh.indexBuffer);
}
} // namespace

int main()
{
    SDL_Window* window = OpenWindow();
    const SProgram program = MakeProgram();
    const GLuint frameUniforms = MakeFrameUniforms();
    const SBody earth{MakeMesh(workshop::MakeSphere(128)), MakeTexture(workshop::LoadMap("earth.bmp")),
                      EARTH_TINT};
    const SBody moon{MakeMesh(workshop::MakeSphere(64)), MakeTexture(workshop::LoadMap("moon.bmp")),
                     MOON_TINT};

    glClearColor(0.02F, 0.02F, 0.06F, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);

    for (workshop::SView view; workshop::NextView(window, view);)
    {
        DrawFrame(view, program, frameUniforms, earth, moon);
        SDL_GL_SwapWindow(window);
        if (const GLenum error = glGetError(); error != GL_NO_ERROR)
        {
            std::fprintf(stderr, "OpenGL error 0x%04x\n", error);
        }
    }

    DeleteBody(moon);
    DeleteBody(earth);
    glDeleteBuffers(1, &frameUniforms);
    glDeleteProgram(program.name);
    SDL_GL_DeleteContext(SDL_GL_GetCurrentContext());
    SDL_DestroyWindow(window);
    SDL_Quit();
    return 0;
}
