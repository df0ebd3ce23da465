#include "Session.h"

#include <libchapter3/base/Log.h>
#include <libchapter3/gl/Framebuffer.h>

namespace earth
{

std::unique_ptr<CWindow> OpenWindow(const SOptions& options)
{
    // Both SDL and X11 refuse a longer side, and neither says so clearly.
    constexpr int MAX_WINDOW_SIDE = 16384;
    const bool isShown = options.task == Task::Window || options.task == Task::Benchmark;
    auto window = std::make_unique<CWindow>(options.view.GetProfile(), options.view.mode);
    window->SetDebugSettings(options.view.debug);
    window->SetDepthBits(0);
    window->SetSamples(isShown ? options.view.samples : 0);
    const glm::ivec2 size = options.size.value_or(USUAL_SIZE);
    const bool fits = std::max(size.x, size.y) <= MAX_WINDOW_SIDE;
    // The screen's scale is found from the window, and a fraction such as 1.25 needs more than one pixel to
    // show.
    const glm::ivec2 hiddenSize(options.isFullscreen ? 120 : 1);
    window->Show("Earth", isShown && fits ? size : hiddenSize);
    if (isShown)
    {
        CFramebuffer::RequireSize(size, MAX_WINDOW_SIDE);
        window->SetFullscreen(options.isFullscreen);
    }
    return window;
}

SLookSettings SuitLooksToSamples(const SView& view, int samplesGiven)
{
    if (view.samples > 0 && samplesGiven != view.samples)
    {
        Log("note: " + std::to_string(view.samples) + "x multisampling is not available; " +
            (samplesGiven > 1                ? "using " + std::to_string(samplesGiven) + "x"
             : view.looks.step == FIXED_STEP ? "the edge stays jagged"
                                             : "the shader smooths the edge instead"));
    }
    SLookSettings looks = view.looks;
    looks.smoothsEdge = samplesGiven <= 1;
    return looks;
}

} // namespace earth
