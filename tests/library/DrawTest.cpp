#include "Context.h"

namespace
{
// Fills the framebuffer with the texture of unit 0, repeated `scale` times.
void DrawTexture(float scale = 1, const SMeshDataP3NT2& data = MakePlane({2, 2}))
{
    const CShaderProgram program({"v", "in vec3 vertex; in vec2 textureUV; out vec2 uv; void main() { uv = "
                                       "textureUV; gl_Position = vec4(vertex, 1); }"},
                                 {"f", "uniform sampler2D map; uniform float scale; in vec2 uv; out vec4 c; "
                                       "void main() { c = texture(map, uv * scale); }"});
    CMeshP3NT2 mesh;
    mesh.Copy(data);
    glClear(GL_COLOR_BUFFER_BIT);
    CProgramRenderer3D renderer(program);
    program.FindUniform("scale").Set(scale);
    mesh.Draw(renderer);
}
} // namespace

TEST_P(OnContext, EveryMeshTypeDraws)
{
    const CFramebuffer target({8, 8});
    CTexture2D red;
    red.Upload(MakeImage({1, 1}, PixelFormat::Grey, {255}));
    SMeshDataP3NT2 data = MakePlane({2, 2});
    for (const auto& [type, indices] : {std::pair(MeshType::Triangles, data.indices),
                                        {MeshType::TriangleFan, {0, 1, 2, 3}},
                                        {MeshType::TriangleStrip, {0, 1, 3, 2}}})
    {
        DrawTexture(1, {data.vertices, indices, type});
        for (const glm::ivec2 pixel : {glm::ivec2(0, 4), {7, 4}, {4, 0}, {4, 7}})
        {
            EXPECT_EQ(ReadPixel(pixel.x, pixel.y), glm::ivec3(255, 0, 0));
        }
    }
    data.indices.back() = 4;
    EXPECT_THROW(DrawTexture(1, data), std::out_of_range);
}

TEST_P(OnContext, AMeshGivesItsLastVertexAsTheEndOfTheRange)
{
    static GLuint end = 0;
    const auto driversOwn = std::exchange(
        glDrawRangeElements, [](GLenum, GLuint, GLuint last, GLsizei, GLenum, const void*) { end = last; });
    DrawTexture();
    glDrawRangeElements = driversOwn;
    EXPECT_EQ(end, 3);
}

TEST_P(OnContext, TexturesKeepOddRowsWrapAndAverage)
{
    const CFramebuffer target({6, 4});
    CTexture2D texture;
    texture.Upload(MakeImage({3, 2}, PixelFormat::Grey, {10, 20, 30, 40, 50, 60}));
    for (const auto& [wrap, beyond] : {std::pair(TextureWrap::Repeat, 20),
                                       {TextureWrap::ClampToEdge, 30},
                                       {TextureWrap::MirroredRepeat, 20}})
    {
        texture.SetWrap(wrap, TextureWrap::ClampToEdge);
        DrawTexture(2);
        EXPECT_EQ(ReadPixel(0, 3).r, 10);
        EXPECT_EQ(ReadPixel(2, 2).r, 60);
        EXPECT_EQ(ReadPixel(4, 3).r, beyond);
        EXPECT_EQ(ReadPixel(3, 3).r, wrap == TextureWrap::Repeat ? 10 : 30);
    }
    texture.Upload(MakeImage({2, 2}, PixelFormat::Grey, {0, 0, 0, 200}));
    texture.GenerateMipmaps();
    DrawTexture(64);
    EXPECT_EQ(ReadPixel(1, 1).r, 50);
    EXPECT_THROW(texture.Allocate({GetDriverInfo().maxTextureSize + 1, 1}), std::runtime_error);
}

TEST_P(OnContext, ATextureCanBeDrawnIntoAndReadBackThroughSamples)
{
    CTexture2D texture;
    texture.Allocate({4, 4});
    const CFramebuffer intoTexture(texture);
    glClearColor(0, 0.2F, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(0, 0, 0, 1);

    const CFramebuffer resolved({4, 4});
    const CFramebuffer multisampled({4, 4}, 4);
    EXPECT_EQ(multisampled.GetSamples(), 4);
    // The plane covers half of the top and bottom rows.
    DrawTexture(1, MakePlane({2, 1.5}));
    multisampled.ResolveTo(resolved);
    CPixelReader reader;
    reader.Start({4, 4});
    const SImageView picture = reader.Finish();
    EXPECT_NEAR(picture.GetRow(0)[2], 127.5, 0.5);
    EXPECT_THAT(Bytes(picture.GetRow(1), picture.GetRow(1) + 3), testing::ElementsAre(0, 51, 255));
}
