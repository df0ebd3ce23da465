#include "Stars.h"

#include <lesson_17/assets/EmbeddedFiles.h>
#include <lesson_17/scene/Astronomy.h>
#include <libchapter3/debug/Labels.h>
#include <sstream>

namespace earth
{
namespace
{
struct SStar
{
    glm::vec3 direction; // in the axes of the year 2000
    glm::vec2 magnitudeAndColourIndex;
};

std::vector<SStar> ReadStars()
{
    std::istringstream text{std::string(FindEmbeddedFile("res/stars.txt"))};
    std::vector<SStar> stars;
    for (int ascension, declination, magnitude, colourIndex;
         text >> ascension >> declination >> magnitude >> colourIndex;)
    {
        stars.push_back({ToDirection({declination / 1000.0, ascension / 1000.0}),
                         glm::vec2(magnitude, colourIndex) / 100.0F});
    }
    return stars;
}
} // namespace

CStars::CStars(CShaderProgram program)
    : m_program(std::move(program))
{
    m_stars.Copy(ReadStars());
    m_stars.SetLabel("stars");
    // ES always lets the shader size a point, and has no such switch.
    if (!GetDriverInfo().isEs)
    {
        glEnable(GL_PROGRAM_POINT_SIZE);
    }
}

void CStars::Draw(const SFrame& frame) const
{
    const CDebugGroup pass("stars");
    m_program.Use();
    m_catalogueToView.Set(glm::mat3(frame.view) * glm::mat3(GetPrecession(frame.time)));
    m_projection.Set(frame.projection);
    m_earthInView.Set(glm::vec3(frame.view[3]));
    m_pictureSize.Set(glm::vec2(frame.size));

    m_stars.Bind();
    m_direction.SetVec3Offset(offsetof(SStar, direction), sizeof(SStar));
    m_light.SetVec2Offset(offsetof(SStar, magnitudeAndColourIndex), sizeof(SStar));
    m_direction.EnablePointer();
    m_light.EnablePointer();
    glDrawArrays(GL_POINTS, 0, GLsizei(m_stars.GetBufferSize() / sizeof(SStar)));
    m_direction.DisablePointer();
    m_light.DisablePointer();
}

} // namespace earth
