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
    m_context.SetFrame(frame, shape);
    CEarthRenderer3D renderer(m_context);
    m_sphere.GetMesh(shape.slices).Draw(renderer);
}
// [end]

} // namespace earth
