#pragma once
#include <lesson_17/looks/LookSettings.h>
#include <lesson_17/scene/Scene.h>
#include <libchapter3/window/Window.h>

namespace earth
{

// Keeps the time, the look, the context and the frame rate in a window's title.
class CTitleBar
{
public:
    CTitleBar(CWindow& window, ContextProfile profile);

    void CountFrame() { ++m_frames; }
    // `seconds` have passed since the last call.
    void Refresh(double seconds, const CScene& scene, const SLookSettings& looks);

private:
    CWindow& m_window;
    std::string m_context;
    std::string m_title;
    int m_frames = 0;
    double m_seconds = 0;
    std::optional<long> m_frameRate;
};

} // namespace earth
