#include "WindowClient.h"

namespace earth
{

CWindowClient::CWindowClient(const SSceneSettings& scene, const SLookSettings& looks, SAssets& assets)
    : m_looks(looks, assets)
    , m_scene(scene)
{
    m_defaultVao.SetLabel("default VAO");
    // A sphere is convex: without its back faces nothing overlaps, and no depth buffer is needed.
    glEnable(GL_CULL_FACE);
}

void CWindowClient::OnUpdate(double elapsedSeconds)
{
    m_scene.Advance(elapsedSeconds);
    m_control.Update(elapsedSeconds);
}

void CWindowClient::OnDraw(glm::ivec2 size)
{
    m_control.SetPictureSize(size);
    m_looks.Draw(m_scene.MakeFrame(size));
}

} // namespace earth
