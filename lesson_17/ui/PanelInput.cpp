#include "PanelInput.h"

#include <algorithm>
#include <imgui.h>
#include <utility>

#if __has_include(<imgui_impl_sdl2.h>)
#include <imgui_impl_sdl2.h>
#else
#include <imgui_impl_sdl.h>
#endif

namespace earth
{
namespace
{
// Dear ImGui before 1.87 sees only the state at each frame, and would miss a key that goes down and
// up between two. Letters reach it as text, so they need no frame of their own.
bool NeedsItsOwnFrame(const SDL_Event& event)
{
    if (event.type != SDL_KEYDOWN && event.type != SDL_KEYUP)
    {
        return event.type == SDL_MOUSEBUTTONDOWN;
    }
    const SDL_Keysym& key = event.key.keysym;
    return key.sym < ' ' || key.sym > '~' || (key.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
}

void Deliver(const SDL_Event& event)
{
    ImGui_ImplSDL2_ProcessEvent(&event);
#if IMGUI_VERSION_NUM < 18700
    // That version asks for the modifiers of now, not of the event.
    if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP)
    {
        ImGuiIO& io = ImGui::GetIO();
        io.KeyCtrl = (event.key.keysym.mod & KMOD_CTRL) != 0;
        io.KeyShift = (event.key.keysym.mod & KMOD_SHIFT) != 0;
    }
#endif
}
} // namespace

CPanelInput::CPanelInput(SDL_Window* window)
{
    ImGui_ImplSDL2_InitForOpenGL(window, nullptr);
    // Newer back ends switch this off and capture only for their own drags, so Earth's would end at the edge.
    SDL_SetHint("SDL_MOUSE_AUTO_CAPTURE", "1");
    Stir();
}

CPanelInput::~CPanelInput()
{
    ImGui_ImplSDL2_Shutdown();
}

bool CPanelInput::Take(const SDL_Event& event)
{
    switch (event.type)
    {
    case SDL_MOUSEMOTION: {
        const bool wasHovered = std::exchange(m_isHovered, IsOverPanel(event.motion.x, event.motion.y));
        if (m_isHeld || m_isHovered || wasHovered)
        {
            m_queue.push_back(event);
        }
        return m_isHeld;
    }
    case SDL_MOUSEBUTTONDOWN:
        m_isHeld = !m_isEarthHeld && IsOverPanel(event.button.x, event.button.y);
        m_isEarthHeld = !m_isHeld;
        // A click beside the panel ends an edit.
        if (m_isHeld || m_isTyping)
        {
            m_queue.push_back(event);
        }
        return m_isHeld;
    case SDL_MOUSEBUTTONUP:
        m_queue.push_back(event);
        m_isEarthHeld = false;
        return std::exchange(m_isHeld, false);
    case SDL_MOUSEWHEEL:
        if (m_isHovered && !m_isEarthHeld)
        {
            m_queue.push_back(event);
            return true;
        }
        return false;
    case SDL_KEYDOWN:
    case SDL_TEXTINPUT:
        if (m_isTyping)
        {
            m_queue.push_back(event);
        }
        return m_isTyping;
    case SDL_KEYUP:
    case SDL_WINDOWEVENT:
        m_queue.push_back(event);
        return false;
    default:
        return false;
    }
}

void CPanelInput::BeginFrame()
{
    for (bool isFull = false; !isFull && !m_queue.empty(); m_queue.pop_front())
    {
        Deliver(m_queue.front());
        isFull = m_isTyping && NeedsItsOwnFrame(m_queue.front());
        Stir();
        // From 1.87 on it has a queue of its own, and may take a frame over each key, letter or click.
        m_framesToSettle += IMGUI_VERSION_NUM >= 18700 && m_queue.front().type != SDL_MOUSEMOTION ? 1 : 0;
    }
    ImGui_ImplSDL2_NewFrame();
    ImGuiConfigFlags& flags = ImGui::GetIO().ConfigFlags;
    flags = m_isEarthHeld ? flags | ImGuiConfigFlags_NoMouse : flags & ~ImGuiConfigFlags_NoMouse;
    m_areas.clear();
}

void CPanelInput::ClaimCurrentWindow()
{
    const ImVec2 place = ImGui::GetWindowPos();
    const ImVec2 size = ImGui::GetWindowSize();
    m_areas.push_back({int(place.x), int(place.y), int(size.x), int(size.y)});
}

void CPanelInput::EndFrame()
{
    m_framesToSettle = std::max(m_framesToSettle - 1, 0);
    if (const bool isTyping = ImGui::GetIO().WantTextInput; isTyping != std::exchange(m_isTyping, isTyping))
    {
        (isTyping ? SDL_StartTextInput : SDL_StopTextInput)();
    }
}

void CPanelInput::Rest()
{
    m_queue.clear();
    m_areas.clear();
    m_framesToSettle = 0;
    m_isHovered = false;
}

bool CPanelInput::IsOverPanel(int x, int y) const
{
    const SDL_Point point{x, y};
    return std::any_of(m_areas.begin(), m_areas.end(),
                       [&](const SDL_Rect& area) { return SDL_PointInRect(&point, &area) == SDL_TRUE; });
}

} // namespace earth
