#include "Panel.h"

#include "EarthPage.h"
#include "ImGuiRenderer.h"
#include "LessonPage.h"
#include "PanelInput.h"
#include "SavedGlState.h"
#include "Widgets.h"

#include <algorithm>
#include <lesson_17/cli/KeyTable.h>
#include <lesson_17/places/Numbers.h>
#include <libchapter3/window/Screen.h>
#include <utility>

namespace earth
{
namespace
{
constexpr float PANEL_WIDTH = 272;
constexpr float PANEL_MARGIN = 8;
constexpr float SOURCE_WIDTH = 900; // at most; it holds the longest lines
constexpr ImGuiWindowFlags FIXED_WINDOW = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                          ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav;

enum class Page
{
    None = -1,
    Lesson,
    Earth,
    Keys,
};

struct SImGuiContext
{
    SImGuiContext()
    {
        ImGui::CreateContext();
        ImGuiIO& io = ImGui::GetIO();
        io.IniFilename = nullptr;
        io.ConfigInputTextCursorBlink = false; // it would need frames while all else rests
    }
    ~SImGuiContext() { ImGui::DestroyContext(); }
    SImGuiContext(const SImGuiContext&) = delete;
    SImGuiContext& operator=(const SImGuiContext&) = delete;
};

glm::vec2 GetScreen()
{
    return glm::max(glm::vec2(ImGui::GetIO().DisplaySize.x, ImGui::GetIO().DisplaySize.y), 1.0F);
}

// Of the areas right of and below the main window, as far as `end`, the one that holds the larger globe.
SArea FindAreaBeside(glm::vec2 mainEnd, glm::vec2 end = GetScreen())
{
    const SArea right{{mainEnd.x, 0}, {end.x - mainEnd.x, end.y}};
    const SArea below{{0, mainEnd.y}, {end.x, end.y - mainEnd.y}};
    return std::min(right.size.x, right.size.y) >= std::min(below.size.x, below.size.y) ? right : below;
}

// Blending a window's background would cost a software driver more than all that is in it.
void ClearBackgrounds(const std::vector<SDL_Rect>& areas, glm::ivec2 size)
{
    const glm::vec2 pixelsPerUnit = glm::vec2(size) / GetScreen();
    const ImVec4 colour = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
    glClearColor(colour.x, colour.y, colour.z, 1);
    glEnable(GL_SCISSOR_TEST);
    for (const SDL_Rect& area : areas)
    {
        const glm::ivec2 start(glm::round(glm::vec2(area.x, area.y) * pixelsPerUnit));
        const glm::ivec2 end(glm::round(glm::vec2(area.x + area.w, area.y + area.h) * pixelsPerUnit));
        glScissor(start.x, size.y - end.y, end.x - start.x, end.y - start.y);
        glClear(GL_COLOR_BUFFER_BIT);
    }
}

void ShowKeys()
{
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, Scaled(3)});
    for (const SKeyRow& row : KEY_TABLE)
    {
        ImGui::PushTextWrapPos(Scaled(116));
        ImGui::TextUnformatted(row.keys);
        ImGui::PopTextWrapPos();
        ImGui::SameLine(Scaled(120));
        ShowText(row.action, DIM_COLOUR);
    }
    ImGui::PopStyleVar();
    ImGui::Spacing();
}

void ShowStatus(const SPanelModel& model)
{
    const std::string frame = FormatNumber(std::round(model.frameSeconds * 1e4) / 10) + " ms a frame";
    ImGui::Separator();
    ShowText(model.context + "\n" + GetDriverInfo().renderer + (model.frameSeconds > 0 ? "\n" + frame : ""),
             DIM_COLOUR);
}

class CPanel final : public IPanel
{
public:
    bool TakeEvent(const SDL_Event& event) override { return m_input.Take(event); }
    bool NeedsRedraw() const override { return m_input.NeedsRedraw(); }

    void Draw(glm::ivec2 size, const SPanelModel& model) override
    {
        if (!model.view.isPanelShown)
        {
            m_input.Rest();
            return;
        }
        const CSavedGlState savedState;
        PrepareRenderer(size, model.view.uiScale);
        m_input.BeginFrame();
        ImGui::NewFrame();
        // A window that has gone black must say why.
        const bool hasErrors = !ListReportedGlErrors().empty();
        if (!std::exchange(m_hadErrors, hasErrors) && hasErrors)
        {
            ShowLesson();
        }
        const glm::vec2 mainEnd = ShowMainWindow(model);
        const bool hasSource = m_page == Page::Lesson && m_lesson.HasSource(model);
        SetFreeArea(hasSource ? ShowSourceWindow(model, mainEnd) : FindAreaBeside(mainEnd), size);
        ImGui::Render();
        m_input.EndFrame();
        ClearBackgrounds(m_input.GetAreas(), size);
        m_renderer->Draw(*ImGui::GetDrawData(), size);
    }

    std::optional<SArea> GetFreeArea() const override { return m_freeArea; }
    double GetScale() const override { return m_scales.y > 0 ? m_scales.x / m_scales.y : 1; }

    void ShowLesson() override
    {
        m_page = Page::Lesson;
        m_input.Stir();
    }

    void RunKey(Key key) override
    {
        if (key == Key('v') || key == Key('j') || key == Key('k'))
        {
            key == Key('v') ? m_lesson.ShowNextTab() : m_lesson.MoveInCalls(key == Key('j') ? 1 : -1);
            ShowLesson();
        }
    }

    void DropGlObjects() override { m_renderer.reset(); }

private:
    glm::ivec2 GetSizeInUnits() const
    {
        glm::ivec2 size(1);
        SDL_GetWindowSize(m_window, &size.x, &size.y);
        return glm::max(size, 1);
    }

    void PrepareRenderer(glm::ivec2 size, std::optional<double> chosenScale)
    {
        // Rounded, since a fractional scale gives a slightly different ratio at each size of the window.
        const float pixelsPerUnit = std::round(20 * float(size.x) / float(GetSizeInUnits().x)) / 20;
        const glm::vec2 scales(chosenScale ? float(*chosenScale) * pixelsPerUnit
                                           : ChooseUiScale(size, m_desktopScale, pixelsPerUnit),
                               pixelsPerUnit);
        if (scales != m_scales && pixelsPerUnit > 0)
        {
            m_scales = scales;
            m_renderer.reset();
            ApplyTheme(scales.x, scales.y);
        }
        if (!m_renderer)
        {
            m_renderer.emplace(*ImGui::GetIO().Fonts);
            m_input.Stir();
        }
    }

    void BeginWindow(const char* name, ImGuiWindowFlags flags)
    {
        ImGui::SetNextWindowBgAlpha(0); // see ClearBackgrounds
        ImGui::Begin(name, nullptr, FIXED_WINDOW | flags);
        m_input.ClaimCurrentWindow();
    }

    // Returns its lower right corner, with the margin.
    glm::vec2 ShowMainWindow(const SPanelModel& model)
    {
        const float margin = Scaled(PANEL_MARGIN);
        const float width = Scaled(PANEL_WIDTH);
        ImGui::SetNextWindowPos({margin, margin});
        ImGui::SetNextWindowSizeConstraints(
            {width, 0}, {width, std::max(ImGui::GetIO().DisplaySize.y - 2 * margin, 1.0F)});
        BeginWindow("panel", ImGuiWindowFlags_AlwaysAutoResize);
        if (const auto index = ShowChoice("page", {"Lesson", "Earth", "Keys"}, int(m_page)))
        {
            m_page = Page(*index) == m_page ? Page::None : Page(*index);
        }
        switch (m_page)
        {
        case Page::None:
            ShowText("A lesson in OpenGL. Tab hides this.", DIM_COLOUR);
            break;
        case Page::Lesson:
            m_lesson.ShowControls(model);
            break;
        case Page::Earth:
            m_earth.Show(model, GetSizeInUnits());
            break;
        case Page::Keys:
            ShowKeys();
            break;
        }
        if (!model.problem.empty() && m_page != Page::Lesson)
        {
            ShowText(model.problem, BAD_COLOUR);
        }
        if (m_page != Page::None)
        {
            ShowStatus(model);
        }
        // The window takes its new height in the next frame.
        if (const float height = ImGui::GetCursorPosY(); height != std::exchange(m_height, height))
        {
            m_input.Stir();
        }
        const ImVec2 size = ImGui::GetWindowSize();
        ImGui::End();
        return glm::vec2(size.x, size.y) + 2 * margin;
    }

    // To the right of the main window, with Earth below that; where that would be too narrow, the other way
    // round. Returns Earth's area.
    SArea ShowSourceWindow(const SPanelModel& model, glm::vec2 mainEnd)
    {
        const glm::vec2 screen = GetScreen();
        const float margin = Scaled(PANEL_MARGIN);
        const bool isBeside = screen.x - mainEnd.x >= Scaled(400) || screen.x >= screen.y;
        const glm::vec2 corner = isBeside
                                     ? glm::vec2(std::max(mainEnd.x, screen.x - Scaled(SOURCE_WIDTH)), margin)
                                     : glm::vec2(margin, mainEnd.y);
        const glm::vec2 size = glm::max(screen - margin - corner, 1.0F);
        ImGui::SetNextWindowPos({corner.x, corner.y});
        ImGui::SetNextWindowSize({size.x, size.y});
        BeginWindow("source", ImGuiWindowFlags_None);
        m_lesson.ShowSource(model);
        ImGui::End();
        return FindAreaBeside(mainEnd,
                              isBeside ? glm::vec2(corner.x, screen.y) : glm::vec2(screen.x, corner.y));
    }

    // Takes the window's units.
    void SetFreeArea(const SArea& area, glm::ivec2 size)
    {
        const glm::vec2 pixelsPerUnit = glm::vec2(size) / GetScreen();
        const SArea inPixels{area.corner * pixelsPerUnit, area.size * pixelsPerUnit};
        // With no room at all, Earth may as well stay where it is.
        const bool isWorthIt = m_page != Page::None && std::min(area.size.x, area.size.y) >= Scaled(40);
        const auto freeArea = isWorthIt ? std::optional(inPixels) : std::nullopt;
        if (freeArea != std::exchange(m_freeArea, freeArea))
        {
            m_input.Stir();
        }
    }

    SDL_Window* m_window = SDL_GL_GetCurrentWindow();
    SImGuiContext m_context;
    CPanelInput m_input{m_window};
    std::optional<CImGuiRenderer> m_renderer;
    glm::vec2 m_scales{0};
    float m_desktopScale = GetDesktopScale();
    std::optional<SArea> m_freeArea;
    float m_height = 0;
    bool m_hadErrors = false;
    Page m_page = Page::None;
    CLessonPage m_lesson;
    CEarthPage m_earth;
};
} // namespace

std::unique_ptr<IPanel> MakePanel()
{
    return std::make_unique<CPanel>();
}

} // namespace earth
