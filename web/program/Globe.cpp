#include "Globe.h"

#include <emscripten/val.h>

namespace earth
{

CGlobe::CGlobe(SOptions options)
    : m_options(std::move(options))
{
    OpenViewer();
}

void CGlobe::OpenViewer()
{
    m_viewer = std::make_unique<CViewer>(m_options, m_session);
    m_session.window->SetClient(this);
}

bool CGlobe::RunOnce()
{
    const bool hasDrawn = m_session.window->RunOnceWithoutWaiting();
    m_wasKeyPressed = false;
    return hasDrawn;
}

void CGlobe::PressKey(Key key)
{
    OnKeyDown(key);
    m_wasKeyPressed = true;
}

// [listing web-context]
void CGlobe::LoseContext()
{
    // On a lost context the destructors' GL calls do nothing, and do no harm.
    m_viewer.reset();
    m_session.window.reset();
}

void CGlobe::RestoreContext()
{
    m_session.assets.maps = SLoadingMaps(m_session.view.maps);
    m_session.window = OpenWindow(m_options);
    OpenViewer();
}
// [end]

void CGlobe::OnKeyDown(Key key)
{
    const bool isLegacyStep =
        (key >= Key('0') && key < Key('0' + LAST_STEP)) || key == Key('[') || key == Key(']');
    const bool isQuit = key == Key('q') || key == Key::Escape;
    // Beside an editor, the look stays the one whose shader is being edited.
    const bool leavesEditedLook = key == Key('l') && m_session.view.looks.shaderFolder;
    if (key == Key('f'))
    {
        emscripten::val::module_property("toggleFullscreen")();
    }
    else if (!isLegacyStep && !isQuit && !leavesEditedLook)
    {
        m_viewer->OnKeyDown(key);
    }
}

} // namespace earth
