#include "Photographer.h"

namespace earth
{

CPhotographer::CPhotographer(glm::ivec2 size, int samples)
    : m_canvas(size, samples)
{
    if (m_canvas.GetSamples() > 0)
    {
        m_resolved.emplace(size);
    }
}

CPhotographer::~CPhotographer()
{
    CFramebuffer::BindWindow();
}

void CPhotographer::Take(CWindow& window, CPixelReader& reader)
{
    m_canvas.Bind();
    window.DrawClient(m_canvas.GetSize());
    if (m_resolved)
    {
        m_canvas.ResolveTo(*m_resolved);
    }
    reader.Start(m_canvas.GetSize());
}

} // namespace earth
