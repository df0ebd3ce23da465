#include "Context.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <lesson_17/EarthRenderer3D.h>
#include <lesson_17/assets/ShaderFolder.h>

TEST_P(OnContext, EarthIsLitByAPositionedLightEvenWhenSquashed)
{
    earth::SEarthMaps maps;
    maps.day.Upload(MakeImage({1, 1}, PixelFormat::Rgba, {255, 255, 255, 255}));
    maps.night.Upload(MakeImage({1, 1}, PixelFormat::Grey, {0}));
    maps.surface.Upload(MakeImage({1, 1}, PixelFormat::Grey, {0}));
    earth::CEarthProgramContext context(earth::CShaderFolder().MakeProgram("classic"), maps);

    const glm::vec3 radii(1, 0.6, 0.3);
    const glm::vec3 lamp(0.8, 0.5, 1);
    CPositionedLight light(lamp);
    light.SetDiffuse({1, 0.5, 0, 1});
    context.SetLight0(light);
    context.SetModel(glm::scale(glm::mat4(1), radii));
    context.SetView(glm::translate(glm::mat4(1), {0, 0, -5}));
    context.SetProjection(glm::ortho(-1.0F, 1.0F, -1.0F, 1.0F, 1.0F, 9.0F));

    const CFramebuffer target({100, 100});
    CMeshP3NT2 mesh;
    mesh.Copy(MakeSphere(256, 128));
    glEnable(GL_CULL_FACE);
    {
        earth::CEarthRenderer3D renderer(context);
        mesh.Draw(renderer);
    }
    for (const glm::ivec2 pixel : {glm::ivec2(50, 50), {85, 55}, {20, 60}, {60, 30}, {45, 75}})
    {
        const glm::vec2 onSphere = ((glm::vec2(pixel) + 0.5F) / 50.0F - 1.0F) / glm::vec2(radii);
        const glm::vec3 point = radii * glm::vec3(onSphere, std::sqrt(1 - glm::dot(onSphere, onSphere)));
        const float expected = glm::dot(glm::normalize(point / radii / radii), glm::normalize(lamp - point));
        EXPECT_NEAR(ReadPixel(pixel.x, pixel.y).r, 255 * expected, 1.5);
        EXPECT_NEAR(ReadPixel(pixel.x, pixel.y).g, 127.5 * expected, 1.5);
    }
    for (GLuint attribute = 0; attribute < 3; ++attribute)
    {
        GLint isEnabled = GL_TRUE;
        glGetVertexAttribiv(attribute, GL_VERTEX_ATTRIB_ARRAY_ENABLED, &isEnabled);
        EXPECT_FALSE(isEnabled);
    }
}
