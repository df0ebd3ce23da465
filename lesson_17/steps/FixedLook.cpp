#include "FixedLook.h"

#include "Legacy.h"
#include "LegacyLooks.h"

#include <algorithm>
#include <array>
#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <libchapter3/debug/Labels.h>

namespace earth
{
namespace
{
GLuint RecordSphere(const SMeshDataP3NT2& sphere)
{
    const CDebugGroup pass("display list");
    // [listing fixed-sphere]
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    for (const std::uint32_t index : sphere.indices)
    {
        const SVertexP3NT2& vertex = sphere.vertices[index];
        glTexCoord2fv(glm::value_ptr(vertex.texCoord));
        glNormal3fv(glm::value_ptr(vertex.normal));
        glVertex3fv(glm::value_ptr(vertex.position));
    }
    glEnd();
    glEndList();
    // [end]
    return list;
}

// One channel of a map, as a texture of the old format GL_ALPHA or GL_LUMINANCE.
TextureHandle CopyChannel(const CTexture2D& map, GLenum channel, GLenum format)
{
    const CDebugGroup pass("legacy texture");
    const glm::ivec2 size = map.GetSize();
    std::vector<GLubyte> texels(size_t(size.x) * size_t(size.y));
    map.Bind(0);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, channel, GL_UNSIGNED_BYTE, texels.data());

    TextureHandle texture(GenerateName(glGenTextures));
    glBindTexture(GL_TEXTURE_2D, texture.Get());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GLint(format), size.x, size.y, 0, format, GL_UNSIGNED_BYTE, texels.data());
    return texture;
}

void SwitchOnSun(const SFrame& frame)
{
    const CDebugGroup pass("fixed lighting");
    // [listing fixed-light]
    const glm::vec4 toSun = glm::inverse(frame.model) * glm::vec4(frame.toSunInWorld, 0);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, glm::value_ptr(toSun));
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, glm::value_ptr(glm::vec4(0)));
    // [end]
}

// x to the tenth power, from 0 to 1. Where there is no shader, a function is a texture.
TextureHandle MakeGlintTable()
{
    std::array<GLfloat, 256> table{};
    for (size_t i = 0; i < table.size(); ++i)
    {
        table[i] = std::pow((float(i) + 0.5F) / table.size(), 10.0F);
    }
    TextureHandle texture(GenerateName(glGenTextures));
    glBindTexture(GL_TEXTURE_1D, texture.Get());
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, table.size(), 0, GL_LUMINANCE, GL_FLOAT, table.data());
    return texture;
}

// [listing fixed-glint]
// A second texture unit multiplies by the table's value at (mirrored line of sight) . (direction to the sun).
void SwitchOnGlint(const SFrame& frame, GLuint table)
{
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_1D, table);
    glEnable(GL_TEXTURE_1D);
    for (const GLenum axis : {0, 1, 2})
    {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_REFLECTION_MAP);
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    // The first row of a matrix is a dot product.
    const glm::mat4 dotWithSun = glm::row(glm::mat4(1), 0, frame.view * glm::vec4(frame.toSunInWorld, 0));
    glMatrixMode(GL_TEXTURE);
    glLoadMatrixf(glm::value_ptr(dotWithSun));
    glActiveTexture(GL_TEXTURE0);
}
// [end]

} // namespace

CFixedLook::CFixedLook(const SEarthMaps& maps, int layers)
    : m_maps(maps)
    , m_shownLayers(layers)
{
}

// [listing fixed-layer]
// OpenGL lights each vertex with emission + diffuse * d, kept within 0 to 1, where d is the daylight.
constexpr SFixedMaterial DAYLIGHT{.emission = 0, .diffuse = 1};   // d
constexpr SFixedMaterial DARKNESS{.emission = 1, .diffuse = -1};  // 1 - d
constexpr SFixedMaterial SUN_IS_UP{.emission = 0, .diffuse = 10}; // 1, soon after sunrise

void CFixedLook::DrawLayer(int number, GLuint texture, GLint environment, SFixedMaterial material) const
{
    const auto grey = [](float level) { return glm::vec4(level, level, level, 1); };
    glMaterialfv(GL_FRONT, GL_EMISSION, glm::value_ptr(grey(material.emission)));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, glm::value_ptr(grey(material.diffuse)));
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, environment);
    if (number <= m_shownLayers)
    {
        glCallList(m_sphere.Get());
    }
}
// [end]

void CFixedLook::Draw(const SFrame& frame)
{
    const CDebugGroup pass("Earth");
    Prepare(GetShape(frame).slices);
    // The wireframe and the markers, which are drawn over this, use a program.
    glUseProgram(0);
    glActiveTexture(GL_TEXTURE0);

    // [listing step-fixed]
    LoadLegacyMatrices(frame);
    glPushAttrib(GL_ENABLE_BIT);
    SwitchOnSun(frame);
    glEnable(GL_TEXTURE_2D);

    // The day map as it is, and over it the clouds: white times d, with their cover as alpha.
    DrawLayer(1, m_maps.day.GetName(), GL_REPLACE, {});
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    DrawLayer(2, m_clouds.Get(), GL_MODULATE, DAYLIGHT);

    // Multiply all that by d. Texture 0 is none.
    glBlendFunc(GL_ZERO, GL_SRC_COLOR);
    DrawLayer(3, 0, GL_MODULATE, DAYLIGHT);

    // Add the night map times 1 - d, and the water times the glint.
    glBlendFunc(GL_ONE, GL_ONE);
    DrawLayer(4, m_maps.night.GetName(), GL_MODULATE, DARKNESS);
    SwitchOnGlint(frame, m_glintTable.Get());
    DrawLayer(5, m_water.Get(), GL_MODULATE, SUN_IS_UP);
    glPopAttrib();
    // [end]
}

SSphereShape CFixedLook::GetShape(const SFrame& frame) const
{
    // Between vertices the mirrored line of sight is only interpolated, so a close camera needs more.
    const float height = glm::length(frame.eyeInWorld) - 1;
    SSphereShape shape = ChooseGlobeShape(frame);
    if (frame.slices == 0)
    {
        shape.slices = std::max(shape.slices, height < 0.4F ? 256 : height < 1 ? 128 : 0);
    }
    return shape;
}

void CFixedLook::Prepare(int slices)
{
    if (slices != m_slices)
    {
        m_sphere = GfxObject<DeleteList>(RecordSphere(MakeSphere(slices, slices / 2)));
        m_slices = slices;
    }
    if (m_maps.surface.GetSize() != m_copiedSize)
    {
        m_copiedSize = m_maps.surface.GetSize();
        m_clouds = CopyChannel(m_maps.surface, GL_RED, GL_ALPHA);
        m_water = CopyChannel(m_maps.surface, GL_GREEN, GL_LUMINANCE);
        m_glintTable = MakeGlintTable();
    }
}

std::unique_ptr<ILook> MakeFixedLook(SStepInputs&& inputs)
{
    return std::make_unique<CFixedLook>(inputs.maps, inputs.layers);
}

} // namespace earth
