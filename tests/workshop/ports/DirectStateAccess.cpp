// A finished port in another style: OpenGL 4.5, both spheres in one VAO with short indices, no uniform
// outside a block, a framebuffer of its own, and a debug callback.
#include "workshop.h"

#include <GL/glew.h>
#include <glm/gtc/matrix_transform.hpp>

namespace
{
const char* const COMMON = R"(#version 450 core
layout(std140, binding = 2) uniform Draw { mat4 projection, modelView; vec4 sun, tint; };
)";
const char* const STAGES[] = {R"(
layout(location = 0) in vec3 point;
layout(location = 11) in vec2 st;
out Data { vec3 normal; vec2 st; } data;
void main()
{
    data.normal = mat3(modelView) * point;
    data.st = st;
    gl_Position = projection * modelView * vec4(point, 1);
})",
                              R"(
layout(binding = 3) uniform sampler2D map;
in Data { vec3 normal; vec2 st; } data;
layout(location = 0) out vec4 colour;
void main()
{
    float day = clamp(dot(normalize(data.normal), sun.xyz), 0, 1);
    colour = texture(map, data.st) * tint * vec4(mix(vec3(0.2, 0.2, 0.25), vec3(1, 0.98, 0.97), day), 1);
})"};

void GLAPIENTRY OnMessage(GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar* text, const void*)
{
    if (type == GL_DEBUG_TYPE_ERROR)
    {
        workshop::Fail("OpenGL", text);
    }
}

glm::mat4 Turn(float degrees, int axis)
{
    return glm::rotate(glm::mat4(1), glm::radians(degrees), glm::mat3(1)[axis]);
}
} // namespace

int main()
{
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_DEBUG_FLAG);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 4);
    SDL_Window* window = SDL_CreateWindow("", 0, 0, 640, 480, SDL_WINDOW_OPENGL);
    for (int minor = 9; minor >= 5 && SDL_GL_GetCurrentContext() == nullptr; --minor)
    {
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, minor);
        SDL_GL_CreateContext(window);
    }
    glewInit();
    glDebugMessageCallback(OnMessage, nullptr);

    const GLuint program = glCreateProgram();
    GLuint textures[2];
    glCreateTextures(GL_TEXTURE_2D, 2, textures);
    std::vector<workshop::SVertex> vertices;
    std::vector<GLushort> indices;
    size_t firstVertices[2];
    size_t firstIndices[3] = {};
    for (int i = 0; i < 2; ++i)
    {
        const GLuint shader = glCreateShader(i == 0 ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
        const char* const parts[] = {COMMON, STAGES[i]};
        glShaderSource(shader, 2, parts, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);

        const workshop::SMap map = workshop::LoadMap(i == 0 ? "earth.bmp" : "moon.bmp");
        glTextureStorage2D(textures[i], 11 - i, GL_RGBA8, map.width, map.height);
        glTextureSubImage2D(textures[i], 0, 0, 0, map.width, map.height, GL_RGBA, GL_UNSIGNED_BYTE,
                            map.pixels.data());
        glTextureParameteri(textures[i], GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTextureParameteri(textures[i], GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glGenerateTextureMipmap(textures[i]);

        const workshop::SSphere sphere = workshop::MakeSphere(128 >> i);
        firstVertices[i] = vertices.size();
        vertices.insert(vertices.end(), sphere.vertices.begin(), sphere.vertices.end());
        indices.insert(indices.end(), sphere.indices.begin(), sphere.indices.end());
        firstIndices[i + 1] = indices.size();
    }
    glLinkProgram(program);
    glUseProgram(program);

    GLuint buffers[3];
    GLuint vao = 0;
    glCreateBuffers(3, buffers);
    glNamedBufferStorage(buffers[0], vertices.size() * sizeof(vertices[0]), vertices.data(), 0);
    glNamedBufferStorage(buffers[1], indices.size() * sizeof(indices[0]), indices.data(), 0);
    glBindBufferBase(GL_UNIFORM_BUFFER, 2, buffers[2]);
    glCreateVertexArrays(1, &vao);
    glVertexArrayVertexBuffer(vao, 0, buffers[0], 0, sizeof(vertices[0]));
    glVertexArrayElementBuffer(vao, buffers[1]);
    for (const GLuint location : {0, 11})
    {
        glEnableVertexArrayAttrib(vao, location);
        glVertexArrayAttribFormat(vao, location, location == 0 ? 3 : 2, GL_FLOAT, GL_FALSE,
                                  location == 0 ? 0 : 24);
        glVertexArrayAttribBinding(vao, location, 0);
    }
    glBindVertexArray(vao);

    GLuint framebuffer = 0;
    GLuint storage[2];
    glCreateFramebuffers(1, &framebuffer);
    glCreateRenderbuffers(2, storage);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.02F, 0.02F, 0.06F, 0);
    for (workshop::SView view; workshop::NextView(window, view); SDL_GL_SwapWindow(window))
    {
        glNamedRenderbufferStorage(storage[0], GL_RGBA8, view.width, view.height);
        glNamedRenderbufferStorage(storage[1], GL_DEPTH_COMPONENT24, view.width, view.height);
        glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, storage[0]);
        glNamedFramebufferRenderbuffer(framebuffer, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, storage[1]);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glViewport(0, 0, view.width, view.height);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

        const glm::mat4 camera = glm::translate(glm::mat4(1), {0, 0, -view.distance}) *
                                 Turn(view.pitchDegrees, 0) * Turn(view.yawDegrees, 1);
        const glm::mat4 models[] = {
            Turn(23.4F, 2) * Turn(view.earthDegrees, 1),
            glm::scale(glm::translate(Turn(view.moonDegrees, 1), {0, 0, -2}), glm::vec3(0.35F))};
        for (int i = 0; i < 2; ++i)
        {
            const glm::mat4 block[] = {
                glm::perspective(2 * std::atan(0.32F), float(view.width) / float(view.height), 0.5F, 50.0F),
                camera * models[i],
                {camera * glm::vec4(view.toSunInWorld, 0),
                 i == 0 ? glm::vec4(1) : glm::vec4(1, 0.9F, 0.75F, 1),
                 {},
                 {}}};
            glNamedBufferData(buffers[2], sizeof(block), block, GL_STREAM_DRAW);
            glBindTextureUnit(3, textures[i]);
            glDrawElementsBaseVertex(GL_TRIANGLES, firstIndices[i + 1] - firstIndices[i], GL_UNSIGNED_SHORT,
                                     reinterpret_cast<void*>(2 * firstIndices[i]), firstVertices[i]);
        }
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, view.width, view.height, 0, 0, view.width, view.height, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
    }
}
