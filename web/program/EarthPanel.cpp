// The panel in a page: its Earth part alone, since the lesson is the page's own text.
#include <emscripten/val.h>
#include <imgui_internal.h>
#include <lesson_17/places/Numbers.h>
#include <lesson_17/ui/EarthPage.h>
#include <lesson_17/ui/ImGuiRenderer.h>
#include <lesson_17/ui/PanelInput.h>
#include <lesson_17/ui/SavedGlState.h>
#include <lesson_17/ui/Widgets.h>
#include <utility>

namespace earth
{
namespace
{
using emscripten::val;

constexpr float WIDTH = 272;
constexpr float MARGIN = 12;
constexpr float TOP = 60; // below the page's own buttons
constexpr float NARROW_SCREEN = 520;
constexpr float SCALE_FOR_FINGERS = 1.2F;
// On a narrow screen the panel has the lower part, and Earth moves to the middle of the rest.
constexpr float NARROW_PANEL_SHARE = 0.44F;
constexpr glm::dvec2 OFFSET_ABOVE_PANEL(0, 0.19);

// Dear ImGui scrolls by wheel and bar alone. A finger on a bare part of the window holds its MoveId.
void ScrollByFinger()
{
    if (ImGui::GetActiveID() == ImGui::GetCurrentWindow()->MoveId)
    {
        ImGui::SetScrollY(ImGui::GetScrollY() - ImGui::GetIO().MouseDelta.y);
    }
}

class CEarthPanel final : public IPanel
{
public:
    CEarthPanel()
    {
        ImGuiIO& io = ImGui::GetIO();
        io.IniFilename = nullptr;
        io.ConfigInputTextCursorBlink = false;
        io.SetClipboardTextFn = [](void* /*user*/, const char* text) {
            val::module_property("copyText")(std::string(text));
        };
    }

    bool TakeEvent(const SDL_Event& event) override
    {
        if (event.type == SDL_MOUSEBUTTONDOWN)
        {
            m_wasTapped = event.button.which == SDL_TOUCH_MOUSEID;
        }
        return m_input.Take(event);
    }

    bool NeedsRedraw() const override { return m_hasJustToggled || m_input.NeedsRedraw(); }
    void ShowLesson() override {}
    void DropGlObjects() override { m_renderer.reset(); }

    void Draw(glm::ivec2 size, const SPanelModel& model) override
    {
        m_hasJustToggled = std::exchange(m_wasShown, model.view.isPanelShown) != model.view.isPanelShown;
        if (m_hasJustToggled)
        {
            MakeRoom(model.view.scene.GetCamera().offset);
            m_input.Stir();
        }
        if (!m_wasShown)
        {
            m_input.Rest();
            return;
        }
        const CSavedGlState savedState;
        PrepareRenderer();
        m_input.BeginFrame();
        ImGui::NewFrame();
        TypeThroughBrowser();
        ShowWindow(model);
        ImGui::Render();
        m_input.EndFrame();
        m_renderer->Draw(*ImGui::GetDrawData(), size);
    }

private:
    static bool IsNarrow() { return val::global("innerWidth").as<float>() < NARROW_SCREEN; }

    // An offset of the user's own stays.
    void MakeRoom(glm::dvec2& offset) const
    {
        if (offset == glm::dvec2(0) || offset == OFFSET_ABOVE_PANEL)
        {
            offset = m_wasShown && IsNarrow() ? OFFSET_ABOVE_PANEL : glm::dvec2(0);
        }
    }

    void PrepareRenderer()
    {
        const auto density = val::global("devicePixelRatio").as<float>();
        if (density != std::exchange(m_density, density) || !m_renderer)
        {
            const bool isForFingers = val::module_property("isForFingers").as<bool>();
            m_renderer.reset();
            ApplyTheme(density * (isForFingers ? SCALE_FOR_FINGERS : 1), density);
            ImGui::GetStyle().FramePadding.y += isForFingers ? 2 : 0;
            m_renderer.emplace(*ImGui::GetIO().Fonts);
            m_input.Stir();
        }
    }

    // In the corner; on a phone, across the foot of the screen, where a thumb reaches it.
    void ShowWindow(const SPanelModel& model)
    {
        const ImVec2 screen = ImGui::GetIO().DisplaySize;
        const bool isNarrow = IsNarrow();
        const float width = isNarrow ? screen.x - 2 * MARGIN : Scaled(WIDTH);
        ImGui::SetNextWindowPos({MARGIN, isNarrow ? screen.y - MARGIN : TOP}, ImGuiCond_Always,
                                {0, isNarrow ? 1.0F : 0.0F});
        const float maxHeight = isNarrow ? NARROW_PANEL_SHARE * screen.y : screen.y - TOP - MARGIN;
        ImGui::SetNextWindowSizeConstraints({width, 0}, {width, std::max(maxHeight, 1.0F)});
        ImGui::Begin("panel", nullptr,
                     ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                         ImGuiWindowFlags_AlwaysAutoResize);
        m_input.ClaimCurrentWindow();
        ScrollByFinger();
        // The copied command is for a desktop, which may have no ES.
        const auto profile = std::exchange(model.view.chosenProfile, std::nullopt);
        m_earth.Show(model, {screen.x, screen.y});
        model.view.chosenProfile = profile;
        if (!model.problem.empty())
        {
            ShowText(model.problem, BAD_COLOUR);
        }
        const std::string frame = FormatNumber(std::round(model.frameSeconds * 1e3)) + " ms a frame";
        ShowText(model.frameSeconds > 0 ? "WebGL 2, " + frame : "WebGL 2", DIM_COLOUR);
        if (const float height = ImGui::GetCursorPosY(); height != std::exchange(m_height, height))
        {
            m_input.Stir();
        }
        ImGui::End();
    }

    // A phone shows its keyboard only for the browser's own fields, so a tapped field asks in a dialog.
    void TypeThroughBrowser()
    {
        const ImGuiInputTextState* field = ImGui::GetInputTextState(ImGui::GetActiveID());
        if (ImGui::GetActiveID() == 0 || field == nullptr || !m_wasTapped)
        {
            return;
        }
        m_input.Stir();
        if (std::exchange(m_hasAnswered, false))
        {
            ImGui::ClearActiveID();
        }
        else if (!ImGui::IsMouseDown(ImGuiMouseButton_Left))
        {
            const val answer =
                val::global("prompt")(std::string("New value"), std::string(field->InitialTextA.Data));
            ImGui::GetIO().AddInputCharactersUTF8(answer.isString() ? answer.as<std::string>().c_str() : "");
            m_hasAnswered = true;
        }
    }

    std::unique_ptr<ImGuiContext, void (*)(ImGuiContext*)> m_context{ImGui::CreateContext(),
                                                                     ImGui::DestroyContext};
    CPanelInput m_input{SDL_GL_GetCurrentWindow()};
    std::optional<CImGuiRenderer> m_renderer;
    CEarthPage m_earth;
    float m_density = 0;
    float m_height = 0;
    bool m_wasShown = false;
    bool m_hasJustToggled = false;
    bool m_wasTapped = false;
    bool m_hasAnswered = false;
};
} // namespace

std::unique_ptr<IPanel> MakePanel()
{
    return std::make_unique<CEarthPanel>();
}

} // namespace earth
