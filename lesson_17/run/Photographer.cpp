#include "Photographer.h"

#include <algorithm>
#include <future>
#include <libchapter3/debug/GlErrors.h>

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
    Draw(window);
    reader.Start(m_canvas.GetSize());
}

void CPhotographer::TakeInBands(CWindow& window, const std::function<void(SImageView, RowWaiter)>& handOver)
{
    constexpr int BAND_ROWS = 256;
    const glm::ivec2 size = m_canvas.GetSize();
    m_bottomUp = CImage(size, PixelFormat::Rgba);
    // If a draw throws, the broken promises end the other thread's wait.
    std::vector<std::promise<void>> bands((size.y + BAND_ROWS - 1) / BAND_ROWS);
    std::vector<std::shared_future<void>> drawn(bands.size());
    std::transform(bands.begin(), bands.end(), drawn.begin(), [](auto& band) { return band.get_future(); });
    handOver({m_bottomUp.GetRow(size.y - 1), size, -m_bottomUp.GetRowBytes()},
             [drawn](int y) { drawn[y / BAND_ROWS].get(); });

    glEnable(GL_SCISSOR_TEST);
    for (int top = size.y; std::promise<void> & band : bands)
    {
        const int bottom = std::max(top - BAND_ROWS, 0);
        glScissor(0, bottom, size.x, top - bottom);
        Draw(window);
        glReadPixels(0, bottom, size.x, top - bottom, GL_RGBA, GL_UNSIGNED_BYTE, m_bottomUp.GetRow(bottom));
        band.set_value();
        top = bottom;
    }
    glDisable(GL_SCISSOR_TEST);
    CheckGlErrors();
}

void CPhotographer::Draw(CWindow& window)
{
    m_canvas.Bind();
    window.DrawClient(m_canvas.GetSize());
    if (m_resolved)
    {
        m_canvas.ResolveTo(*m_resolved);
    }
}

} // namespace earth
