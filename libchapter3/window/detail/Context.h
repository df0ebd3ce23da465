#pragma once
#include "ContextRequest.h"

#include <glm/vec2.hpp>
#include <libchapter3/debug/detail/DebugOutput.h>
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
    ~CContext();
    CContext(const CContext&) = delete;
    CContext& operator=(const CContext&) = delete;

    static CContext* FindCurrent() noexcept;
    static CContext& GetCurrent();

    SDL_Window* GetWindow() const { return m_window.get(); }
    const SDriverInfo& GetDriver() const { return m_driver; }
    const SOptionalFunctions& GetFunctions() const { return m_functions; }
    CDebugOutput& GetDebugOutput() { return *m_debugOutput; }

private:
    struct SVideoSystem
    {
        SVideoSystem();
        ~SVideoSystem();
        SVideoSystem(const SVideoSystem&) = delete;
        SVideoSystem& operator=(const SVideoSystem&) = delete;
    };

    bool TryCreate(const SContextRequest& request, const std::string& title, glm::ivec2 size);
    [[noreturn]] void ExplainFailure(ContextProfile profile);

    // Destroyed from the bottom up: each needs those above it.
    SVideoSystem m_video;
    std::unique_ptr<SDL_Window, void (*)(SDL_Window*)> m_window;
    std::unique_ptr<void, void (*)(void*)> m_glContext;
    SDriverInfo m_driver;
    SOptionalFunctions m_functions;
    std::optional<CDebugOutput> m_debugOutput;
};

} // namespace chapter3
