// Usage: portcheck_silent PROFILE CASE
// Draws with nothing that Core Profile refuses, and describes the picture. Some cases still differ there.
#define GL_GLEXT_PROTOTYPES
#include "Frame.h"
#include "Window.h"

#include <string>

namespace
{
constexpr int SIDE = 32;
constexpr const char* PLAIN_VERTICES = "in vec4 corner; void main() { gl_Position = corner; }";
constexpr const char* WHITE = "out vec4 colour; void main() { colour = vec4(1.0); }";

void Attach(GLuint program, GLenum stage, const std::string& source)
{
    const char* pieces[] = {"#version 330\n", source.c_str()};
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 2, pieces, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

// A stage with no source is left out.
GLuint Use(const std::string& fragmentSource, const std::string& vertexSource = PLAIN_VERTICES)
{
    const GLuint program = glCreateProgram();
    Attach(program, GL_VERTEX_SHADER, vertexSource);
    if (!fragmentSource.empty())
    {
        Attach(program, GL_FRAGMENT_SHADER, fragmentSource);
    }
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

void Draw(GLenum mode = GL_TRIANGLES)
{
    glDrawArrays(mode, 0, 3);
}

void BindCorners()
{
    constexpr float CORNERS[] = {-0.61F, -0.53F, 0.57F, -0.42F, 0.11F, 0.66F};
    GLuint name = 0;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    glGenBuffers(1, &name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, sizeof(CORNERS), CORNERS, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
}

// On unit 3, which then is not the active one.
void SampleDepth(const std::string& sampler, const std::string& colour, const std::string& functions = "",
                 GLenum green = GL_GREEN)
{
    constexpr float DEPTH = 0.5F;
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glActiveTexture(GL_TEXTURE3);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &DEPTH);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, green);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, green == GL_GREEN ? GL_BLUE : green);
    if (sampler.ends_with("Shadow"))
    {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    }
    glActiveTexture(GL_TEXTURE1);
    const GLuint program = Use("uniform " + sampler +
                               " depths; out vec4 colour;\n#define READ(from) texture(from, vec2(0.5))\n" +
                               functions + "void main() { colour = " + colour + "; }");
    glUniform1i(glGetUniformLocation(program, "depths"), 3);
    Draw();
    GLint unit = 0;
    glGetIntegerv(GL_ACTIVE_TEXTURE, &unit);
    std::printf("unit %d, ", unit - GL_TEXTURE0);
}

void DrawPoints(float size)
{
    Use(WHITE);
    glPointSize(size);
    Draw(GL_POINTS);
}

void DrawPointsOfShader(const std::string& size)
{
    Use(WHITE, "in vec4 corner; void main() { gl_Position = corner; gl_PointSize = " + size + "; }");
    glEnable(GL_PROGRAM_POINT_SIZE);
    Draw(GL_POINTS);
}

void DrawWithNoArrays()
{
    glDisableVertexAttribArray(0);
    glVertexAttrib2f(0, -0.5F, -0.5F);
    Use(WHITE, "in vec4 corner; void main() { gl_Position = corner + vec4(gl_VertexID & 1, gl_VertexID / 2, "
               "0, 0); }");
    Draw();
}

void BlendBrighterThanWhite()
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
    Use("out vec4 colour; void main() { colour = vec4(3, 2, 1, 0.25); }");
    Draw();
}

void DrawWithSamples(void (*draw)())
{
    GLuint name = 0;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, SIDE, SIDE);
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name);
    glClear(GL_COLOR_BUFFER_BIT);
    draw();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

void UsePipeline(GLenum stage, GLbitfield bit, const std::string& source)
{
    const char* pieces[] = {"#version 410\n", source.c_str()};
    GLuint pipeline = 0;
    glGenProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, bit, glCreateShaderProgramv(stage, 2, pieces));
    Draw();
}

struct SCase
{
    std::string_view name;
    void (*play)();
};

// clang-format off
constexpr SCase CASES[] = {
    {"depth", [] { SampleDepth("sampler2D", "texture(depths, vec2(0.5))"); }},
    {"depth-green", [] { SampleDepth("sampler2D", "texelFetch(depths, ivec2(0), 0).gggg"); }},
    {"depth-red", [] { SampleDepth("sampler2D", "vec4(texture(depths, 0.5 / textureSize(depths, 0)).r)"); }},
    {"depth-by-macro", [] { SampleDepth("sampler2D", "READ(depths)"); }},
    {"depth-by-function", [] { SampleDepth("sampler2D", "get(depths)", "vec4 get(sampler2D s) { return texture(s, vec2(0)); }"); }},
    {"depth-red-by-function", [] { SampleDepth("sampler2D", "get(depths)", "vec4 get(sampler2D s) { vec4 d = texture(s, vec2(0)); return d.xxxw; }"); }},
    {"depth-swizzled", [] { SampleDepth("sampler2D", "texture(depths, vec2(0.5))", "", GL_RED); }},
    {"depth-shadow", [] { SampleDepth("sampler2DShadow", "vec4(texture(depths, vec3(0.2)))"); }},
    {"points", [] { DrawPoints(7); }},
    {"points-of-a-fraction", [] { DrawPoints(4.4F); }},
    {"points-of-the-shader", [] { DrawPointsOfShader("4.4"); }},
    {"points-of-the-shader-whole", [] { DrawPointsOfShader("4.0"); }},
    {"points-of-the-shader-rounded", [] { DrawPointsOfShader("round(corner.x + 4.4)"); }},
    {"points-with-samples", [] { DrawWithSamples([] { DrawPoints(7); }); }},
    {"triangle-with-samples", [] { DrawWithSamples([] { Use(WHITE); Draw(); }); }},
    {"no-fragment-shader", [] { Use(""); Draw(); }},
    {"depth-pass", [] { Use(""); glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE); Draw(); }},
    {"vertex-stage-alone", [] { UsePipeline(GL_VERTEX_SHADER, GL_VERTEX_SHADER_BIT, PLAIN_VERTICES); }},
    {"fragment-stage-alone", [] { UsePipeline(GL_FRAGMENT_SHADER, GL_FRAGMENT_SHADER_BIT, WHITE); }},
    {"profile-macro", [] { Use(std::string("#ifdef GL_ARB_compatibility\n#define vec4(x) vec4(0.5)\n#endif\n") + WHITE); Draw(); }},
    {"smooth-lines", [] { Use(WHITE); glEnable(GL_LINE_SMOOTH); Draw(GL_LINE_LOOP); }},
    {"no-arrays", DrawWithNoArrays},
    {"bright-blend", BlendBrighterThanWhite},
};
// clang-format on
} // namespace

int main(int argc, char* argv[])
{
    const auto* found = std::find_if(std::begin(CASES), std::end(CASES),
                                     [&](const SCase& item) { return argc == 3 && item.name == argv[2]; });
    if (found == std::end(CASES))
    {
        GiveUp("portcheck_silent", "unknown case");
    }
    OpenWindow(argv[1]);
    glClear(GL_COLOR_BUFFER_BIT);
    BindCorners();
    found->play();
    DescribeFrame();
}
