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
    auto window = std::make_unique<CWindow>(options.profile, options.mode);
    window->SetDebugSettings(options.debug);
    window->SetDepthBits(0);
    window->SetSamples(isShown ? options.samples : 0);
    const bool fits = std::max(options.size.x, options.size.y) <= MAX_WINDOW_SIDE;
    window->Show("Earth", isShown && fits ? options.size : glm::ivec2(1));
    if (isShown)
    {
        CFramebuffer::RequireSize(options.size, MAX_WINDOW_SIDE);
        window->SetFullscreen(options.isFullscreen);
    }
    return window;
}

SLookSettings SuitLooksToSamples(const SOptions& options, int samplesGiven)
{
    if (options.samples > 0 && samplesGiven != options.samples)
    {
        Log("note: " + std::to_string(options.samples) + "x multisampling is not available; " +
            (samplesGiven > 1 ? "using " + std::to_string(samplesGiven) + "x"
                              : "the shader smooths the edge instead"));
    }
    SLookSettings looks = options.looks;
    looks.smoothsEdge = samplesGiven <= 1;
    return looks;
}

} // namespace earth
