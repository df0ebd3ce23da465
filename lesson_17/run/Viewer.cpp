#include "Viewer.h"

#include "Photographer.h"
#include "Tasks.h"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <libchapter3/image/ImageFile.h>
#include <libchapter3/window/Screen.h>

namespace earth
{
namespace
{
constexpr double CHORE_SECONDS = 0.15;

SView& SuitToWindow(SView& view, const CWindow& window)
{
    view.looks = SuitLooksToSamples(view, window.GetSamples());
    return view;
}
} // namespace

CViewer::CViewer(const SOptions& options, SSession& session)
    : m_view(SuitToWindow(session.view, *session.window))
    , m_isCounted(options.frames.has_value())
    , m_window(*session.window)
    , m_stage(session,
              [this] {
                  if (m_panel)
                  {
                      m_panel->DropGlObjects();
                  }
              })
    , m_panel(options.frames ? nullptr : MakePanel())
{
    m_titleBar.Refresh(0, m_scene, m_stage.GetLooks(), m_stage.GetProfile());
    if (m_panel && options.opensLesson)
    {
        m_panel->ShowLesson();
    }
    // With --interval the frames, not the clock, move time on.
    if (m_view.intervalSeconds)
    {
        m_scene.SetSpeed(0);
    }
}

void CViewer::OnUpdate(double elapsedSeconds)
{
    if (m_stage.Follow())
    {
        m_hasChanged = true;
        m_titleBar.RestartFrameTime();
    }
    if (CStage* stage = m_stage.FindStage())
    {
        stage->GetClient().OnUpdate(elapsedSeconds);
    }
    m_control.Update(elapsedSeconds);
    m_hasChanged |= m_stage.RefineMaps(elapsedSeconds);
    m_secondsSinceChores += elapsedSeconds;
    if (m_secondsSinceChores >= CHORE_SECONDS)
    {
        m_titleBar.Refresh(std::exchange(m_secondsSinceChores, 0), m_scene, m_stage.GetLooks(),
                           m_stage.GetProfile());
        m_hasChanged |= m_stage.ReloadShadersIfSaved();
        m_hasChanged |= m_stage.TakeDayMapIfLoaded();
    }
}

void CViewer::OnDraw(glm::ivec2 size)
{
    if (CStage* stage = m_stage.FindStage())
    {
        DrawEarth(*stage, size);
    }
    if (m_panel && !m_leavesPanelOut)
    {
        m_panel->Draw(size, {m_view, DescribeContext(m_stage.GetProfile()), m_stage.GetProblem(),
                             m_titleBar.GetFrameSeconds(), m_stage.GetLooks().step, m_stage.FindShaders()});
    }
    m_hasChanged = m_view.intervalSeconds && !m_scene.IsPaused();
    if (m_hasChanged)
    {
        m_scene.SetTime(m_scene.GetTime() + *m_view.intervalSeconds);
    }
    m_titleBar.CountFrame(NeedsRedraw());
}

// The view is not changed: only for this draw is its camera aimed at the space that the panel leaves.
void CViewer::DrawEarth(CStage& stage, glm::ivec2 size)
{
    const bool hasPanel = m_panel && m_view.isPanelShown && !m_leavesPanelOut;
    const std::optional<SArea> area = hasPanel ? m_panel->GetFreeArea() : std::nullopt;
    m_earthCorner = area ? area->corner : glm::vec2(0);
    m_control.SetPictureSize(area ? glm::ivec2(area->size) : size);
    const SOrbitCamera own = m_scene.GetCamera();
    m_scene.GetCamera() = area ? FitCamera(own, *area, size) : own;
    stage.Expect(size);
    if (!m_isCounted)
    {
        stage.GetMaps().PrepareToFade();
    }
    stage.GetClient().OnDraw(size);
    m_scene.GetCamera() = own;
}

bool CViewer::NeedsRedraw() const
{
    return m_hasChanged || m_isCounted || m_scene.IsMoving() || m_control.IsMoving() ||
           (m_panel && m_panel->NeedsRedraw());
}

const std::string& CViewer::ReloadShaders()
{
    m_stage.ReloadShaders();
    m_hasChanged = true;
    return m_stage.GetProblem();
}

void CViewer::OnKeyDown(Key key)
{
    m_control.PressKey(key);
    RunTimeKey(key);
    RunStepKey(key);
    RunCommandKey(key);
    if (m_panel)
    {
        m_panel->RunKey(key);
    }
}

bool CViewer::OnShortcut(Modifier modifier, Key key)
{
    if (modifier == Modifier::Shift && (key == Key('p') || key == Key::F12))
    {
        TakeScreenshot(true);
        return true;
    }
    const int tenths = key == Key('+') || key == Key('=') ? 2 : key == Key('-') ? -2 : 0;
    if (modifier != Modifier::Ctrl || !m_panel || (tenths == 0 && key != Key('0')))
    {
        return false;
    }
    const double scale = std::round(10 * m_view.uiScale.value_or(m_panel->GetScale()) + tenths) / 10;
    m_view.uiScale =
        tenths != 0 ? std::optional(std::clamp(scale, MIN_UI_SCALE, MAX_UI_SCALE)) : std::nullopt;
    return true;
}

void CViewer::RunTimeKey(Key key)
{
    if (key == Key::Space)
    {
        m_scene.SetPaused(!m_scene.IsPaused());
    }
    else if (key == Key('.') || key == Key(','))
    {
        m_scene.ShiftSpeed(key == Key('.'));
    }
    else if (key == Key('b'))
    {
        m_scene.SetSpeed(0 - m_scene.GetSpeed());
        m_scene.SetPaused(false);
    }
    else if (key == Key('n'))
    {
        m_scene.GoToNow();
    }
}

void CViewer::RunStepKey(Key key)
{
    SLookSettings& looks = m_view.looks;
    if (key >= Key('0') && key <= Key('0' + LAST_STEP))
    {
        looks.SetStep(int(key) - '0');
    }
    else if (key == Key('[') || key == Key(']'))
    {
        // From the real look, one bracket leads to the start of the lesson and the other to its end.
        const bool isOnward = key == Key(']');
        const int next = std::clamp(looks.step + (isOnward ? 1 : -1), FIXED_STEP, LAST_STEP);
        looks.SetStep(looks.look == Look::Classic ? next : isOnward ? FIXED_STEP : LAST_STEP);
    }
    else if (key == Key('c'))
    {
        // Where that is the step's own profile it is no choice, so that the next step gets its own too.
        const ContextProfile other = m_view.GetProfile() == ContextProfile::Compatibility
                                         ? ContextProfile::RobustOpenGL_3_2
                                         : ContextProfile::Compatibility;
        m_view.chosenProfile = other != looks.GetStepInForce().profile ? std::optional(other) : std::nullopt;
    }
    else
    {
        return;
    }
    if (m_panel)
    {
        m_panel->ShowLesson();
    }
}

void CViewer::RunCommandKey(Key key)
{
    SLookSettings& looks = m_view.looks;
    if (key == Key('l'))
    {
        looks.look = looks.look == Look::Real ? Look::Classic : Look::Real;
    }
    else if (key == Key('t'))
    {
        looks.isWireframe = !looks.isWireframe;
    }
    else if (key == Key::Tab)
    {
        m_view.isPanelShown = !m_view.isPanelShown;
    }
    else if (key == Key('f') || key == Key::F11)
    {
        m_window.SetFullscreen(!m_window.IsFullscreen());
    }
    else if (key == Key('p') || key == Key::F12)
    {
        TakeScreenshot(false);
    }
    else if (key == Key('q') || key == Key::Escape)
    {
        m_window.Close();
    }
}

void CViewer::TakeScreenshot(bool hasPanel)
{
    m_stage.Follow();
    m_leavesPanelOut = !hasPanel;
    m_stage.Attempt("No screenshot was saved.", [&] { SaveScreenshot(); });
    m_leavesPanelOut = false;
}

void CViewer::Photograph(glm::ivec2 size, CPixelReader& reader)
{
    if (CStage* stage = m_stage.FindStage())
    {
        stage->PrepareFor(size);
    }
    CPhotographer(size, m_window.GetSamples()).Take(m_window, reader);
    m_hasChanged = true;
}

void CViewer::SaveScreenshot()
{
    CPixelReader reader;
    Photograph(m_window.GetPixelSize(), reader);
    SImageView picture = reader.Finish();
    picture.hasAlpha = m_stage.GetLooks().IsTransparent();
    const SFramePattern pattern{"earth-", 4, ".png"};
    for (int number = 1;; ++number)
    {
        // The first test saves compressing the picture again for each name that is taken.
        const std::filesystem::path path = std::filesystem::absolute(pattern.GetName(number));
        if (!std::filesystem::exists(path) && SaveImageFile(path, picture, IfExists::Keep))
        {
            std::cout << PathToUtf8(path) << std::endl;
            return;
        }
    }
}

void RunViewer(const SOptions& options)
{
    SSession session(options);
    CWindow& window = *session.window;
    if (!window.HasDisplay() && !options.frames)
    {
        throw std::runtime_error(
            "there is no display to open a window on; --screenshot earth.png needs none");
    }
    if (!options.size && !options.frames && !options.isFullscreen)
    {
        ScaleToDesktop(window);
    }
    CViewer viewer(options, session);
    window.SetClient(&viewer);
    // A debug context goes on after an error, and the status tells of it at the end.
    for (int drawn = 0; !window.IsClosed() && drawn != options.frames;)
    {
        drawn += int(window.RunOnce() && options.frames);
    }
    viewer.RequireNoErrorsSoFar();
}

} // namespace earth
