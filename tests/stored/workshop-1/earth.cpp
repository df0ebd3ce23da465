// A finished port in another style: OpenGL 3.3, classes, no indices, a buffer for each attribute, matrices
// of its own by rows, light by vertex in world space, and shaders that are put together as it runs.
#include <GL/glew.h>

#include "workshop.h"

#include <array>
#include <string>

using namespace workshop;
using Matrix = std::array<float, 16>;

#define CHECKED(call) ((call), glCheck(#call))

static void glCheck(const char* call)
{
    if (::glGetError() != GL_NO_ERROR)
    {
        Fail("OpenGL", call);
    }
}

static Matrix operator*(const Matrix& a, const Matrix& b)
{
    Matrix product = {};
    for (int i = 0; i < 64; ++i)
    {
        product[i / 4] += a[i / 16 * 4 + i % 4] * b[i % 4 * 4 + i / 4 % 4];
    }
    return product;
}

static Matrix Place(float z, float scale = 1)
{
    return {scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale, z, 0, 0, 0, 1};
}

static Matrix Turn(int axis, float degrees)
{
    const int a = (axis + 1) % 3;
    const int b = (axis + 2) % 3;
    Matrix matrix = Place(0);
    matrix[5 * a] = matrix[5 * b] = std::cos(degrees * 0.017453293F);
    matrix[4 * b + a] = std::sin(degrees * 0.017453293F);
    matrix[4 * a + b] = -matrix[4 * b + a];
    return matrix;
}

class CShaders
{
public:
    CShaders()
    {
        Add(GL_VERTEX_SHADER, "#define AT(n) layout(location = n)\n"
                              "AT(0) in vec3 p; AT(5) in vec2 t; out vec2 st; out vec3 lit;\n"
                              "layout(std140, row_major) uniform Shared { mat4 camera; vec3 sun; };\n"
                              "uniform mat4 model; uniform vec3 tint;\n"
                              "void main() {\n"
                              "  float d = max(dot(normalize(mat3(model) * p), sun), 0.0);\n"
                              "  lit = tint * (vec3(0.2, 0.2, 0.25) + vec3(0.8, 0.78, 0.72) * d);\n"
                              "  st = t; gl_Position = camera * model * vec4(p, 1); }\n");
        Add(GL_FRAGMENT_SHADER, "in vec2 st; in vec3 lit; out vec3 rgb; uniform sampler2D picture;\n"
                                "void main() { rgb = lit * texture(picture, st).rgb; }\n");
        CHECKED(glLinkProgram(m_name));
    }
    ~CShaders() { glDeleteProgram(m_name); }

    void Use(const Matrix& model, const std::array<float, 3>& tint) const
    {
        glUseProgram(m_name);
        glUniformMatrix4fv(glGetUniformLocation(m_name, "model"), 1, GL_TRUE, model.data());
        glUniform3f(glGetUniformLocation(m_name, "tint"), tint[0], tint[1], tint[2]);
        glUniform1f(glGetUniformLocation(m_name, "shininess"), 0); // there is none, which does no harm
    }

private:
    void Add(GLenum stage, const std::string& body) const
    {
        const std::string text = "#version " + std::to_string(330) + " core\n" + body;
        const char* pointer = text.c_str();
        const auto compile = glCompileShader;
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &pointer, nullptr);
        compile(shader);
        glAttachShader(m_name, shader);
    }

    GLuint m_name = glCreateProgram();
};

class CBall
{
public:
    CBall(int slices, const char* file)
    {
        const SSphere sphere = MakeSphere(slices);
        std::vector<float> arrays[2];
        for (const std::uint32_t index : sphere.indices)
        {
            const SVertex& vertex = sphere.vertices[index];
            arrays[0].insert(arrays[0].end(), &vertex.position.x, &vertex.position.x + 3);
            arrays[1].insert(arrays[1].end(), &vertex.uv.x, &vertex.uv.x + 2);
        }
        m_count = GLsizei(sphere.indices.size());
        glGenVertexArrays(1, &m_vao);
        glBindVertexArray(m_vao);
        glGenBuffers(2, m_buffers);
        for (int i = 0; i < 2; ++i)
        {
            glBindBuffer(GL_ARRAY_BUFFER, m_buffers[i]);
            glBufferData(GL_ARRAY_BUFFER, 4 * arrays[i].size(), arrays[i].data(), GL_STATIC_DRAW);
            glEnableVertexAttribArray(5 * i);
            glVertexAttribPointer(5 * i, 3 - i, GL_FLOAT, false, 0, nullptr);
        }
        const SMap map = LoadMap(file);
        glGenTextures(1, &m_texture);
        glBindTexture(GL_TEXTURE_2D, m_texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, map.width, map.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     map.pixels.data());
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        CHECKED(glGenerateMipmap(GL_TEXTURE_2D));
    }
    ~CBall() { glDeleteBuffers(2, m_buffers); }

    void Draw() const
    {
        glBindVertexArray(m_vao);
        ::glBindTexture(GL_TEXTURE_2D, m_texture);
        CHECKED(glDrawArrays(GL_TRIANGLES, 0, m_count));
        glBindVertexArray(0);
    }

private:
    GLuint m_vao = 0;
    GLuint m_buffers[2] = {};
    GLuint m_texture = 0;
    GLsizei m_count = 0;
};

int main(int /*argc*/, char** /*argv*/)
{
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_Window* window = SDL_CreateWindow("Mine", 0, 0, 200, 100, SDL_WINDOW_OPENGL | SDL_WINDOW_SHOWN);
    if (!SDL_GL_CreateContext(window) || glewInit() != GLEW_OK || SDL_GL_SetSwapInterval(1) != 0)
    {
        return 1;
    }
    const CShaders shaders;
    const CBall earth(128, "earth.bmp");
    const CBall moon(64, "moon.bmp");
    GLuint shared = 0;
    glGenBuffers(1, &shared);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, shared);
    glEnable(GL_DEPTH_TEST);

    SView view;
    while (NextView(window, view))
    {
        int width = 0;
        int height = 0;
        SDL_GL_GetDrawableSize(window, &width, &height);
        glViewport(0, 0, width, height);
        glClearBufferfv(GL_COLOR, 0, std::array{0.02F, 0.02F, 0.06F, 1.0F}.data());
        glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0);

        const float zoom = 1 / 0.32F;
        const Matrix lens = {
            zoom * float(height) / float(width), 0, 0, 0, 0, zoom, 0, 0, 0, 0, -1.02F, -2.02F, 0, 0, -1, 0};
        const struct
        {
            Matrix camera;
            float sun[4];
        } block = {lens * Place(-view.distance) * Turn(0, view.pitchDegrees) * Turn(1, view.yawDegrees),
                   {view.toSunInWorld.x, view.toSunInWorld.y, view.toSunInWorld.z}};
        glBufferData(GL_UNIFORM_BUFFER, sizeof(block), &block, GL_STREAM_DRAW);

        shaders.Use(Turn(1, view.moonDegrees) * Place(-2, 0.35F), {1, 0.9F, 0.75F});
        moon.Draw();
        shaders.Use(Turn(2, 23.4F) * Turn(1, view.earthDegrees), {1, 1, 1});
        earth.Draw();
        SDL_GL_SwapWindow(window);
    }
    SDL_Quit(); // before the destructors, as is often done
}
