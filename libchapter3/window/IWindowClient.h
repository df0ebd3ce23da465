#pragma once
#include "Key.h"

#include <filesystem>
#include <glm/vec2.hpp>

union SDL_Event;

namespace chapter3
{

// What a CWindow calls. Sizes and places are in pixels from the top left corner, never in the
// scaled units of a HiDPI desktop.
class IWindowClient
{
public:
    virtual ~IWindowClient() = default;

    // Called before each frame, and a few times a second while nothing is drawn.
    virtual void OnUpdate(double /*elapsedSeconds*/) {}
    // The target is cleared and the viewport set. Neither side of the size is zero.
    virtual void OnDraw(glm::ivec2 size) = 0;
    // While this is false the window draws only after input, and otherwise sleeps.
    virtual bool NeedsRedraw() const { return true; }

    // Sees each of SDL's events first, as a GUI library needs to. True keeps it from the calls below.
    virtual bool OnEvent(const SDL_Event& /*event*/) { return false; }

    // Auto-repeat is left out. Losing the focus releases every key.
    virtual void OnKeyDown(Key /*key*/) {}
    virtual void OnKeyUp(Key /*key*/) {}
    // Sees a key that goes down with Ctrl or Shift first. True keeps it from the two above.
    virtual bool OnShortcut(Modifier /*modifier*/, Key /*key*/) { return false; }

    virtual void OnDragBegin(glm::vec2 /*place*/) {}
    virtual void OnDragMove(glm::vec2 /*place*/) {}
    virtual void OnDragEnd() {}
    // From a wheel, a trackpad or a pinch. Above 1 means closer.
    virtual void OnZoom(float /*factor*/) {}
    virtual void OnFileDrop(const std::filesystem::path& /*path*/) {}
};

} // namespace chapter3
