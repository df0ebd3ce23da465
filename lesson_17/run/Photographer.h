#pragma once
#include <lesson_17/Namespace.h>
#include <libchapter3/gl/Framebuffer.h>
#include <libchapter3/gl/PixelReader.h>
#include <libchapter3/window/Window.h>

namespace earth
{

// Has a window's client draw into a framebuffer object. The window's own pixels would not do: they
// are undefined where it is hidden, and no larger than the screen.
class CPhotographer
{
public:
    CPhotographer(glm::ivec2 size, int samples);
    ~CPhotographer();
    CPhotographer(const CPhotographer&) = delete;
    CPhotographer& operator=(const CPhotographer&) = delete;

    int GetSamples() const { return m_canvas.GetSamples(); }

    // Draws a frame and starts to read it back.
    void Take(CWindow& window, CPixelReader& reader);
    // Draws it band by band, and hands it over first, for another thread to work on meanwhile. The pixels
    // last until the next call.
    void TakeInBands(CWindow& window, const std::function<void(SImageView, RowWaiter)>& handOver);

private:
    void Draw(CWindow& window);

    CImage m_bottomUp;
    CFramebuffer m_canvas;
    std::optional<CFramebuffer> m_resolved; // samples cannot be read back until they are averaged
};

} // namespace earth
