#include "Legacy.h"

#include <glm/gtc/type_ptr.hpp>
#include <libchapter3/debug/Labels.h>

namespace earth
{

void SetLegacyLight(const glm::vec4& position)
{
    const CDebugGroup pass("legacy light");
    // [listing legacy-light]
    const glm::vec4 white(1);
    // GL multiplies the position by the model-view matrix of this moment.
    glLightfv(GL_LIGHT0, GL_POSITION, glm::value_ptr(position));
    glLightfv(GL_LIGHT0, GL_DIFFUSE, glm::value_ptr(white));
    glLightfv(GL_LIGHT0, GL_SPECULAR, glm::value_ptr(white));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, glm::value_ptr(white));
    glMaterialfv(GL_FRONT, GL_SPECULAR, glm::value_ptr(white));
    glMaterialf(GL_FRONT, GL_SHININESS, 10);
    // [end]
}

} // namespace earth
