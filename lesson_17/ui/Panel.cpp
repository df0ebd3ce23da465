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
#include <utility>

namespace earth
{
namespace
{
constexpr float PANEL_WIDTH = 272;
constexpr float PANEL_MARGIN = 8;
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

// Most desktops scale a window's units. X11 does not, so there the screen's density decides, as far as
// the window has room. A very large window gets a larger panel anyway, as for a class.
float ChooseScale(SDL_Window* window, glm::ivec2 size, float pixelsPerUnit)
{
    float dpi = 96;
    SDL_GetDisplayDPI(SDL_GetWindowDisplayIndex(window), nullptr, &dpi, nullptr);
    const float wanted = std::max(std::round(dpi / 48), std::floor(float(size.y) / 540)) / 2;
    const float room = std::floor(2 * std::min(float(size.x) / 800, float(size.y) / 600)) / 2;
    return std::max(pixelsPerUnit, std::min(wanted, room));
}

// Blending a window's background would cost a software driver more than all that is in it.
void ClearBackgrounds(const std::vector<SDL_Rect>& areas, glm::ivec2 size)
{
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const glm::vec2 pixelsPerUnit = glm::vec2(size) / glm::max(glm::vec2(screen.x, screen.y), 1.0F);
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
        PrepareRenderer(size);
        m_input.BeginFrame();
        ImGui::NewFrame();
        // A window that has gone black must say why.
        const bool hasErrors = !ListReportedGlErrors().empty();
        if (!std::exchange(m_hadErrors, hasErrors) && hasErrors)
        {
            ShowLesson();
        }
        ShowMainWindow(model);
        if (m_page == Page::Lesson && model.view.looks.look == Look::Classic)
        {
            ShowSourceWindow(model);
        }
        ImGui::Render();
        m_input.EndFrame();
        ClearBackgrounds(m_input.GetAreas(), size);
        m_renderer->Draw(*ImGui::GetDrawData(), size);
    }

    void ShowLesson() override { m_page = Page::Lesson; }

    void DropGlObjects() override { m_renderer.reset(); }

private:
    glm::ivec2 GetSizeInUnits() const
    {
        glm::ivec2 size(1);
        SDL_GetWindowSize(m_window, &size.x, &size.y);
        return glm::max(size, 1);
    }

    void PrepareRenderer(glm::ivec2 size)
    {
        // Rounded, since a fractional scale gives a slightly different ratio at each size of the window.
        const float pixelsPerUnit = std::round(20 * float(size.x) / float(GetSizeInUnits().x)) / 20;
        const glm::vec2 scales(ChooseScale(m_window, size, pixelsPerUnit), pixelsPerUnit);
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

    void ShowMainWindow(const SPanelModel& model)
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
        if (!model.problem.empty())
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
        ImGui::End();
    }

    // To the right of Earth's centre where there is room, and otherwise below it.
    void ShowSourceWindow(const SPanelModel& model)
    {
        const ImVec2 screen = ImGui::GetIO().DisplaySize;
        const float margin = Scaled(PANEL_MARGIN);
        const bool isWide = screen.x >= Scaled(1200);
        const ImVec2 corner =
            isWide ? ImVec2(std::round(std::max(0.58F * screen.x, screen.x - Scaled(820))), margin)
                   : ImVec2(Scaled(PANEL_WIDTH) + 2 * margin, std::round(screen.y / 2) + 3 * margin);
        ImGui::SetNextWindowPos(corner);
        ImGui::SetNextWindowSize(
            {std::max(screen.x - margin - corner.x, 1.0F), std::max(screen.y - margin - corner.y, 1.0F)});
        BeginWindow("source", ImGuiWindowFlags_None);
        m_lesson.ShowSource(model);
        ImGui::End();
    }

    SDL_Window* m_window = SDL_GL_GetCurrentWindow();
    SImGuiContext m_context;
    CPanelInput m_input{m_window};
    std::optional<CImGuiRenderer> m_renderer;
    glm::vec2 m_scales{0};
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
