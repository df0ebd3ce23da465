#include "Globe.h"

#include "Controls.h"

#include <emscripten/val.h>
#include <utility>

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
    m_hasChanged = false;
    return hasDrawn;
}

void CGlobe::Change(const std::function<void(SView&)>& action)
{
    action(m_session.view);
    m_viewer->OnUpdate(0);
    m_hasChanged = true;
}

void CGlobe::SavePicture(bool isTransparent)
{
    const auto shown = m_session.view.looks.background;
    Change([&](SView& view) { view.looks.background = isTransparent ? glm::vec4(0) : shown; });
    m_viewer->OnKeyDown(Key('p'));
    Change([&](SView& view) { view.looks.background = shown; });
}

std::vector<std::uint8_t> CGlobe::DrawSample(const CScene& scene)
{
    constexpr int SIDE = 192;
    CScene live = std::exchange(m_session.view.scene, scene);
    const auto putBack = [this](CScene* kept) { m_session.view.scene = *kept; };
    const std::unique_ptr<CScene, decltype(putBack)> guard(&live, putBack);

    CPixelReader reader;
    m_viewer->Photograph(glm::ivec2(SIDE), reader);
    const std::uint8_t* bottomRow = reader.Finish().GetRow(SIDE - 1);
    return {bottomRow, bottomRow + size_t(4) * SIDE * SIDE};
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
    m_session.window = OpenWindow(m_options);
    OpenViewer();
}
// [end]

void CGlobe::OnKeyDown(Key key)
{
    // Beside an editor, the look stays the one whose shader is being edited.
    const std::string_view ofLook = m_session.view.looks.shaderFolder ? "" : "lt56";
    const auto isAmong = [key](std::string_view letters) {
        return key < Key::Left && letters.find(char(key)) != std::string_view::npos;
    };
    if (key == Key('f'))
    {
        emscripten::val::module_property("toggleFullscreen")();
    }
    else if (key == Key('p'))
    {
        emscripten::val::module_property("askForPicture")();
    }
    else if (key == Key::Space)
    {
        ChangeView(m_session.view, "play", "");
    }
    else if ((key >= Key::Left && key <= Key::Home) || isAmong("wasd+=-.,bn") || isAmong(ofLook))
    {
        m_viewer->OnKeyDown(key);
    }
}

} // namespace earth
