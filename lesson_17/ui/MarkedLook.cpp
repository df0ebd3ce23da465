#include "MarkedLook.h"

#include "FreeSpace.h"
#include "ImGuiRenderer.h"
#include "SavedGlState.h"
#include "Theme.h"

#include <libchapter3/base/Log.h>

namespace earth
{
namespace
{
constexpr ImU32 DOT_COLOUR = IM_COL32(255, 82, 64, 255);
constexpr ImU32 OUTLINE_COLOUR = IM_COL32(0, 0, 0, 150);

struct SPin
{
    glm::vec3 inEarth;
    std::string label;
};

struct SDot
{
    glm::vec2 pixel;
    const std::string* label;
};

// The text font has Latin, Greek and Cyrillic, which UTF-8 begins with these bytes.
bool HasOtherScript(const SPin& pin)
{
    return std::any_of(pin.label.begin(), pin.label.end(), [](char byte) {
        const auto lead = std::uint8_t(byte);
        return lead > 0xD4 && lead != 0xE1 && lead != 0xE2;
    });
}

// A context of Dear ImGui's beside the panel's. It is the current one only within Use.
class COwnImGuiContext
{
public:
    COwnImGuiContext() { ImGui::SetCurrentContext(m_other); }
    ~COwnImGuiContext() { ImGui::DestroyContext(m_own); }
    COwnImGuiContext(const COwnImGuiContext&) = delete;
    COwnImGuiContext& operator=(const COwnImGuiContext&) = delete;

    auto Use() const
    {
        const auto putBack = [other = ImGui::GetCurrentContext()](ImGuiContext*) {
            ImGui::SetCurrentContext(other);
        };
        ImGui::SetCurrentContext(m_own);
        ImGui::GetIO().IniFilename = nullptr;
        return std::unique_ptr<ImGuiContext, decltype(putBack)>(m_own, putBack);
    }

private:
    ImGuiContext* m_other = ImGui::GetCurrentContext();
    ImGuiContext* m_own = ImGui::CreateContext();
};

class CMarkedLook final : public ILook
{
public:
    CMarkedLook(std::unique_ptr<ILook> look, const MarkerSets& sets)
        : m_look(std::move(look))
    {
        ImFontGlyphRangesBuilder letters;
        letters.AddText(" ?");
        for (const auto& set : sets)
        {
            for (const SMarker& marker : set->markers)
            {
                m_pins.push_back({ToDirection(marker.place), marker.label});
                letters.AddText(marker.label.c_str());
            }
        }
        letters.BuildRanges(&m_letters);
        if (const auto other = std::find_if(m_pins.begin(), m_pins.end(), HasOtherScript);
            other != m_pins.end())
        {
            Log("warning: the font has only Latin, Greek and Cyrillic letters, so '" + other->label +
                "' shows with ?");
        }
    }

    void Draw(const SFrame& frame) override
    {
        m_look->Draw(frame);

        const CSavedGlState savedState;
        const auto current = m_context.Use();
        const float textHeight =
            std::round(std::max(float(std::min(frame.size.x, frame.size.y)) / 38, 10.0F));
        ImGuiIO& io = ImGui::GetIO();
        if (textHeight != m_textHeight)
        {
            m_textHeight = textHeight;
            io.Fonts->Clear();
            AddFont("res/text.ttf", textHeight, m_letters.Data);
            m_renderer.emplace(*io.Fonts);
        }
        io.DisplaySize = {float(frame.size.x), float(frame.size.y)};
        io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
        ImGui::NewFrame();
        const std::vector<SDot> dots = FindDots(frame);
        AddDots(dots, frame.size);
        AddLabels(dots, frame.size);
        ImGui::Render();
        m_renderer->Draw(*ImGui::GetDrawData(), frame.size);
    }

private:
    float GetDotRadius() const { return 0.17F * m_textHeight; }

    // Those on this side of the horizon, in the picture.
    std::vector<SDot> FindDots(const SFrame& frame) const
    {
        const glm::vec3 eye = glm::transpose(glm::mat3(frame.model)) * frame.eyeInWorld;
        const glm::mat4 toClip = frame.projection * frame.view * frame.model;
        std::vector<SDot> dots;
        for (const SPin& pin : m_pins)
        {
            const glm::vec4 clip = toClip * glm::vec4(pin.inEarth, 1);
            if (glm::dot(pin.inEarth, eye) > 1 && std::max(std::abs(clip.x), std::abs(clip.y)) < clip.w)
            {
                const glm::vec2 share = 0.5F + 0.5F * glm::vec2(clip.x, -clip.y) / clip.w;
                dots.push_back({share * glm::vec2(frame.size), &pin.label});
            }
        }
        return dots;
    }

    void AddDots(const std::vector<SDot>& dots, glm::ivec2 size) const
    {
        ImDrawList& list = *ImGui::GetBackgroundDrawList();
        const float radius = GetDotRadius();
        // A dot that another would all but cover is left out, which bounds the work by the picture.
        CFreeSpace space(size, radius);
        for (const SDot& dot : dots)
        {
            if (space.Take(dot.pixel, glm::vec2(0)))
            {
                list.AddCircleFilled({dot.pixel.x, dot.pixel.y}, 1.4F * radius, OUTLINE_COLOUR);
                list.AddCircleFilled({dot.pixel.x, dot.pixel.y}, radius, DOT_COLOUR);
            }
        }
    }

    // Earlier markers choose first. A label that finds no room beside its dot is left out.
    void AddLabels(const std::vector<SDot>& dots, glm::ivec2 size) const
    {
        constexpr size_t DOTS_TO_KEEP_CLEAR = 300;
        const float radius = GetDotRadius();
        CFreeSpace space(size, radius);
        for (size_t i = 0; i < std::min(dots.size(), DOTS_TO_KEEP_CLEAR); ++i)
        {
            space.Take(dots[i].pixel - 0.5F * radius, glm::vec2(radius));
        }
        for (const SDot& dot : dots)
        {
            const ImVec2 measured = ImGui::CalcTextSize(dot.label->c_str());
            const glm::vec2 box(measured.x, measured.y);
            for (const glm::vec2 side : {glm::vec2(1, 0), {-1, 0}, {0, -1}, {0, 1}})
            {
                const glm::vec2 corner =
                    glm::round(dot.pixel + side * (2.5F * radius) + (side - 1.0F) * box / 2.0F);
                if (!dot.label->empty() && space.Take(corner, box))
                {
                    AddOutlinedText(corner, *dot.label);
                    break;
                }
            }
        }
    }

    void AddOutlinedText(glm::vec2 corner, const std::string& text) const
    {
        ImDrawList& list = *ImGui::GetBackgroundDrawList();
        const float width = std::ceil(m_textHeight / 18);
        for (const glm::vec2 shift :
             {glm::vec2(-1, -1), {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}})
        {
            list.AddText({corner.x + width * shift.x, corner.y + width * shift.y}, OUTLINE_COLOUR,
                         text.c_str());
        }
        list.AddText({corner.x, corner.y}, IM_COL32_WHITE, text.c_str());
    }

    std::unique_ptr<ILook> m_look;
    std::vector<SPin> m_pins;
    ImVector<ImWchar> m_letters;
    COwnImGuiContext m_context;
    std::optional<CImGuiRenderer> m_renderer;
    float m_textHeight = 0;
};
} // namespace

std::unique_ptr<ILook> MakeMarkedLook(std::unique_ptr<ILook> look, const MarkerSets& sets)
{
    return std::make_unique<CMarkedLook>(std::move(look), sets);
}

} // namespace earth
