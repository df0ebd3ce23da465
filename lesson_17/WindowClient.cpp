#include "WindowClient.h"

namespace earth
{

CWindowClient::CWindowClient(CScene& scene, bool hasVao)
    : m_scene(scene)
{
    if (hasVao)
    {
        // [listing default-vao]
        // Bound once, at the start, it stands in for the built-in VAO that Core Profile lacks.
        m_defaultVao.emplace(CArrayObject::do_bind_tag());
        // [end]
        m_defaultVao->SetLabel("default VAO");
    }

    // A sphere is convex: without its back faces nothing overlaps, and no depth buffer is needed.
    glEnable(GL_CULL_FACE);
}

void CWindowClient::OnUpdate(double elapsedSeconds)
{
    m_scene.Advance(elapsedSeconds);
}

void CWindowClient::OnDraw(glm::ivec2 size)
{
    m_look->Draw(m_scene.MakeFrame(size));
}

} // namespace earth
