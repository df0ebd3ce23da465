#include "InputRouter.h"

#include <cmath>
#include <glm/geometric.hpp>
#include <libchapter3/base/Files.h>
#include <memory>
#include <utility>

namespace chapter3
{
namespace
{
constexpr float ZOOM_PER_WHEEL_NOTCH = 1.2F;

Key GetKeyByPlace(SDL_Scancode place)
{
    if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z)
    {
        return Key('a' + (place - SDL_SCANCODE_A));
    }
    for (const SDL_Scancode one : {SDL_SCANCODE_1, SDL_SCANCODE_KP_1})
    {
        // In both rows 0 follows 9.
        if (place >= one && place <= one + 9)
        {
            return Key('0' + (place - one + 1) % 10);
        }
    }
    // clang-format off
    switch (place)
    {
    case SDL_SCANCODE_COMMA:    return Key(',');
    case SDL_SCANCODE_PERIOD:   return Key('.');
    case SDL_SCANCODE_EQUALS:   return Key('=');
    case SDL_SCANCODE_MINUS:
    case SDL_SCANCODE_KP_MINUS: return Key('-');
    case SDL_SCANCODE_KP_PLUS:  return Key('+');
    case SDL_SCANCODE_LEFTBRACKET:  return Key('[');
    case SDL_SCANCODE_RIGHTBRACKET: return Key(']');
    case SDL_SCANCODE_LEFT:     return Key::Left;
    case SDL_SCANCODE_RIGHT:    return Key::Right;
    case SDL_SCANCODE_UP:       return Key::Up;
    case SDL_SCANCODE_DOWN:     return Key::Down;
    case SDL_SCANCODE_PAGEUP:   return Key::PageUp;
    case SDL_SCANCODE_PAGEDOWN: return Key::PageDown;
    case SDL_SCANCODE_HOME:     return Key::Home;
    case SDL_SCANCODE_F11:      return Key::F11;
    case SDL_SCANCODE_F12:      return Key::F12;
    default:                    return Key::None;
    }
    // clang-format on
}

Key TranslateKey(const SDL_Keysym& key)
{
    // Greek and Hebrew layouts have ASCII punctuation where the US one has Q and W.
    const SDL_Keycode atG = SDL_GetKeyFromScancode(SDL_SCANCODE_G);
    const bool isLatinLayout = atG > 0 && atG < 128;
    const bool isAscii = key.sym > 0 && key.sym < 128;
    const Key byPlace = GetKeyByPlace(key.scancode);
    return isAscii && (isLatinLayout || byPlace == Key::None) ? Key(key.sym) : byPlace;
}
} // namespace

bool CInputRouter::Route(const SDL_Event& event, float pixelsPerUnit, glm::vec2 pixelSize,
                         IWindowClient& client)
{
    const auto toPixels = [&](int x, int y) { return (glm::vec2(x, y) + 0.5F) * pixelsPerUnit; };
    switch (event.type)
    {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        return RouteKey(event.key, client);
    case SDL_MOUSEBUTTONDOWN:
        if (event.button.button == SDL_BUTTON_LEFT)
        {
            m_isDragging = true;
            m_isDragByFinger = event.button.which == SDL_TOUCH_MOUSEID;
            client.OnDragBegin(toPixels(event.button.x, event.button.y));
        }
        return m_isDragging;
    case SDL_MOUSEMOTION:
        if (m_isDragging)
        {
            client.OnDragMove(toPixels(event.motion.x, event.motion.y));
        }
        return m_isDragging;
    case SDL_MOUSEBUTTONUP:
        return event.button.button == SDL_BUTTON_LEFT && EndDrag(client);
    case SDL_WINDOWEVENT:
        return event.window.event == SDL_WINDOWEVENT_FOCUS_LOST && EndDrag(client);
    case SDL_MOUSEWHEEL:
        m_areFingersScrolling = m_fingers.size() == 2;
        // A trackpad scrolls by fractions of a notch, which the integer field rounds away.
        client.OnZoom(std::pow(ZOOM_PER_WHEEL_NOTCH, event.wheel.preciseY));
        return true;
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP:
        return RouteFinger(event.tfinger, pixelSize, client);
    case SDL_DROPFILE: {
        const std::unique_ptr<char, void (*)(void*)> name(event.drop.file, SDL_free);
        client.OnFileDrop(PathFromUtf8(name.get()));
        return true;
    }
    default:
        return false;
    }
}

bool CInputRouter::RouteKey(const SDL_KeyboardEvent& event, IWindowClient& client)
{
    Key& held = m_heldKeys.at(event.keysym.scancode);
    if (event.type == SDL_KEYUP && held != Key::None)
    {
        client.OnKeyUp(std::exchange(held, Key::None));
        return true;
    }
    // Keys with Alt or the system key belong to the desktop.
    if (event.type == SDL_KEYDOWN && event.repeat == 0 && (event.keysym.mod & (KMOD_LALT | KMOD_GUI)) == 0)
    {
        held = TranslateKey(event.keysym);
        const Modifier modifier = (event.keysym.mod & KMOD_CTRL) != 0 ? Modifier::Ctrl : Modifier::Shift;
        if ((event.keysym.mod & (KMOD_CTRL | KMOD_SHIFT)) != 0 && client.OnShortcut(modifier, held))
        {
            held = Key::None;
            return true;
        }
        if (held != Key::None)
        {
            client.OnKeyDown(held);
            return true;
        }
    }
    return false;
}

// SDL reports one finger as the mouse too, so only the pinch of two is left to do.
bool CInputRouter::RouteFinger(const SDL_TouchFingerEvent& event, glm::vec2 pixelSize, IWindowClient& client)
{
    if (event.type == SDL_FINGERUP)
    {
        m_fingers.erase(event.fingerId);
        m_areFingersScrolling = false;
        return false;
    }
    const auto getSpan = [this] {
        return m_fingers.size() == 2 ? glm::distance(m_fingers.begin()->second, m_fingers.rbegin()->second)
                                     : 0;
    };
    const float spanBefore = getSpan();
    m_fingers[event.fingerId] = glm::vec2(event.x, event.y) * pixelSize;
    const float span = getSpan();
    // Two fingers on a trackpad may also be scrolling, or one may hold the button while the other drags.
    if (spanBefore < 1 || span < 1 || m_areFingersScrolling || (m_isDragging && !m_isDragByFinger))
    {
        return false;
    }
    EndDrag(client);
    client.OnZoom(span / spanBefore);
    return true;
}

bool CInputRouter::EndDrag(IWindowClient& client)
{
    if (!std::exchange(m_isDragging, false))
    {
        return false;
    }
    client.OnDragEnd();
    return true;
}

} // namespace chapter3
