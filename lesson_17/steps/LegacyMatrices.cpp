#include "Legacy.h"

#include <glm/gtc/type_ptr.hpp>
#include <libchapter3/debug/Labels.h>

namespace earth
{

void LoadLegacyMatrices(const SFrame& frame)
{
    const CDebugGroup pass("legacy matrices");
    // [listing legacy-matrices]
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(glm::value_ptr(frame.projection));
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixf(glm::value_ptr(frame.view));
    glMultMatrixf(glm::value_ptr(frame.model));
    // [end]
}

} // namespace earth
