#pragma once
#include <lesson_17/run/Viewer.h>

namespace earth
{

// The desktop's viewer in a page. The browser owns the loop, and may take the context away.
class CGlobe final : private IWindowClient
{
public:
    explicit CGlobe(SOptions options);

    // Input, update, and a frame if one is due. Returns whether it drew.
    bool RunOnce();
    // Returns what is wrong with the shaders, if anything.
    std::string ReloadShaders() { return m_viewer->ReloadShaders(); }
    void ReloadMaps() { m_session.assets.maps.Forget(); }

    const SView& GetView() const { return m_session.view; }
    // Lets the action change the view, and puts that into force.
    void Change(const std::function<void(SView&)>& action);

    // Writes a PNG among Emscripten's files, and prints its name.
    void SavePicture(bool isTransparent);
    // The RGBA of a small picture of another scene. Throws CGlError if the browser refuses to draw it.
    std::vector<std::uint8_t> DrawSample(const CScene& scene);

    // The view outlives the context.
    void LoseContext();
    void RestoreContext();

private:
    void OpenViewer();

    // All goes to the viewer, but for the keys that mean something else in a page, or nothing.
    void OnUpdate(double elapsedSeconds) override { m_viewer->OnUpdate(elapsedSeconds); }
    void OnDraw(glm::ivec2 size) override { m_viewer->OnDraw(size); }
    bool NeedsRedraw() const override { return m_hasChanged || m_viewer->NeedsRedraw(); }
    bool OnEvent(const SDL_Event& event) override { return m_viewer->OnEvent(event); }
    void OnKeyDown(Key key) override;
    void OnKeyUp(Key key) override { m_viewer->OnKeyUp(key); }
    void OnDragBegin(glm::vec2 place) override { m_viewer->OnDragBegin(place); }
    void OnDragMove(glm::vec2 place) override { m_viewer->OnDragMove(place); }
    void OnDragEnd() override { m_viewer->OnDragEnd(); }
    void OnZoom(float factor) override { m_viewer->OnZoom(factor); }

    SOptions m_options;
    SSession m_session{m_options};
    std::unique_ptr<CViewer> m_viewer;
    bool m_hasChanged = false;
};

} // namespace earth
