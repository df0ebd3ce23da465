#include "ClassicLook.h"

#include "EarthRenderer3D.h"

#include <libchapter3/debug/Labels.h>

namespace earth
{

CClassicLook::CClassicLook(CShaderProgram program, const SEarthMaps& maps)
    : m_context(std::move(program), maps)
{
}

// [listing classic-draw]
void CClassicLook::Draw(const SFrame& frame)
{
    const CDebugGroup pass("Earth");
    const SSphereShape shape = GetShape(frame);
    const CMeshP3NT2& sphere = m_sphere.GetMesh(shape.slices);
    m_context.SetFrame(frame, shape);
    // The renderer uses the program, uploads matrices and light, and enables the attributes.
    CEarthRenderer3D renderer(m_context);
    sphere.Draw(renderer);
}
// [end]

} // namespace earth
