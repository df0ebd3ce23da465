#pragma once
#include "LiveStage.h"
#include "TitleBar.h"

#include <lesson_17/scene/CameraControl.h>
#include <lesson_17/ui/Panel.h>
#include <libchapter3/gl/PixelReader.h>

namespace earth
{

// An interactive run. The stage's client draws; this adds the camera's control, the keys, the panel
// and the title bar.
class CViewer final : public IWindowClient
{
public:
    CViewer(const SOptions& options, SSession& session);

    void OnUpdate(double elapsedSeconds) override;
    void OnDraw(glm::ivec2 size) override;
    bool NeedsRedraw() const override;

    bool OnEvent(const SDL_Event& event) override { return m_panel && m_panel->TakeEvent(event); }
    void OnKeyDown(Key key) override;
    bool OnShortcut(Modifier modifier, Key key) override;
    void OnKeyUp(Key key) override { m_control.ReleaseKey(key); }
    void OnDragBegin(glm::vec2 place) override { m_control.BeginDrag(place - m_earthCorner); }
    void OnDragMove(glm::vec2 place) override { m_control.Drag(place - m_earthCorner); }
    void OnDragEnd() override { m_control.EndDrag(); }
    void OnZoom(float factor) override { m_control.Zoom(factor); }
    void OnFileDrop(const std::filesystem::path& path) override { m_stage.StartLoadingDayMap(path); }

    // For an editor that knows when it has saved. Returns what is wrong with the shaders, if anything.
    const std::string& ReloadShaders();

    // Waits for the maps that a frame of this size needs, draws it aside, and starts to read it back.
    void Photograph(glm::ivec2 size, CPixelReader& reader);

    // Throws CGlError if OpenGL has reported an error at any time in the run.
    void RequireNoErrorsSoFar() const { m_stage.RequireNoErrorsSoFar(); }

private:
    void DrawEarth(CStage& stage, glm::ivec2 size);
    void RunTimeKey(Key key);
    void RunStepKey(Key key);
    void RunCommandKey(Key key);
    void TakeScreenshot(bool hasPanel);
    void SaveScreenshot();

    SView& m_view;    // the keys and the panel change this, and the stage follows
    bool m_isCounted; // by --frames
    CWindow& m_window;
    CScene& m_scene = m_view.scene;
    CLiveStage m_stage;
    CCameraControl m_control{m_scene};
    CTitleBar m_titleBar{m_window};
    std::unique_ptr<IPanel> m_panel;
    glm::vec2 m_earthCorner{0}; // of the area that the panel leaves free
    double m_secondsSinceChores = 0;
    bool m_hasChanged = true;
    bool m_leavesPanelOut = false; // of a screenshot
};

} // namespace earth
