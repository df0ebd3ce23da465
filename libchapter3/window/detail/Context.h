#pragma once
#include "ContextRequest.h"

#include <glm/vec2.hpp>
#include <libchapter3/gl/detail/CurrentDriver.h>
#include <memory>

struct SDL_Window;

namespace chapter3
{

// SDL's video system, one window and its OpenGL context. There is at most one at a time.
class CContext
{
public:
    // The window starts hidden. Throws, saying what the driver has, if it cannot give what is asked.
    CContext(const SContextRequest& request, const std::string& title, glm::ivec2 size);
    CContext(const CContext&) = delete;
    CContext& operator=(const CContext&) = delete;

    // Gives the window a new context of another profile or mode. If that throws, the window has none.
    void Replace(const SContextRequest& request);

    SDL_Window* GetWindow() const { return m_window.get(); }

private:
    struct SVideoSystem
    {
        SVideoSystem();
        ~SVideoSystem();
        SVideoSystem(const SVideoSystem&) = delete;
        SVideoSystem& operator=(const SVideoSystem&) = delete;
    };

    bool TryCreate(const SContextRequest& request, const std::string& title, glm::ivec2 size);
    bool TryCreateGlContext();
    void NoteFailure();
    void MeetDriver(const SContextRequest& request);
    [[noreturn]] void ExplainFailure(ContextProfile profile);

    // Destroyed from the bottom up: each needs those above it.
    SVideoSystem m_video;
    std::unique_ptr<SDL_Window, void (*)(SDL_Window*)> m_window;
    std::unique_ptr<void, void (*)(void*)> m_glContext;
    std::optional<CCurrentDriver> m_driver;
    std::string m_failures; // what SDL has said of each try
};

} // namespace chapter3
