#include "Context.h"

#include <SDL.h>
#include <libchapter3/gl/detail/DriverQuirks.h>
#include <stdexcept>

namespace chapter3
{

CContext::SVideoSystem::SVideoSystem()
{
    if (HasGlContext())
    {
        throw std::logic_error("only one CWindow can be open at a time");
    }
    // SDL's defaults suit a game; these suit a window among others.
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint("SDL_WINDOWS_DPI_SCALING", "1");
    // Otherwise sdl2-compat counts a Wayland window in pixels, which halves it on a HiDPI screen.
    SDL_SetHintWithPriority("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0", SDL_HINT_OVERRIDE);
    // Otherwise SDL drops the fingers on a Mac's trackpad, and a pinch with them.
    SDL_SetHint("SDL_TRACKPAD_IS_TOUCH_ONLY", "1");
    if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0)
    {
        throw std::runtime_error(std::string("SDL cannot start its video system: ") + SDL_GetError());
    }
}

CContext::SVideoSystem::~SVideoSystem()
{
    SDL_QuitSubSystem(SDL_INIT_VIDEO);
    if (SDL_WasInit(0) == 0)
    {
        SDL_Quit();
    }
}

CContext::CContext(const SContextRequest& request, const std::string& title, glm::ivec2 size)
    : m_window(nullptr, SDL_DestroyWindow)
    , m_glContext(nullptr, SDL_GL_DeleteContext)
{
    // There may be no visual with that many samples, or no multisampled one at all.
    SContextRequest attempt = request;
    while (!TryCreate(attempt, title, size))
    {
        if (attempt.samples == 0)
        {
            ExplainFailure(request.profile);
        }
        attempt.samples = attempt.samples >= 4 ? attempt.samples / 2 : 0;
    }
    MeetDriver(request);
}

void CContext::Replace(const SContextRequest& request)
{
    m_driver.reset();
    m_glContext.reset();
    m_failures.clear();
    SetContextAttributes(request);
    if (!TryCreateGlContext())
    {
        throw std::runtime_error("cannot create an " + std::string(GetProfileName(request.profile)) +
                                 " context in this window (" + m_failures + ")");
    }
    MeetDriver(request);
}

void CContext::MeetDriver(const SContextRequest& request)
{
    LoadGlFunctions();
    SDriverInfo driver = ReadDriverInfo();
    RequireProfile(driver, request.profile);
    driver.shaderVersion = ChooseShaderVersion(driver, request.profile);
    const bool isDebug = request.mode == ContextMode::Debug;
    m_driver.emplace(std::move(driver), isDebug ? std::optional(request.debug) : std::nullopt);
}

bool CContext::TryCreate(const SContextRequest& request, const std::string& title, glm::ivec2 size)
{
    m_glContext.reset();
    m_window.reset();
    SetContextAttributes(request);
    const Uint32 flags =
        SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
    m_window.reset(SDL_CreateWindow(title.c_str(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x,
                                    size.y, flags));
    if (!m_window)
    {
        NoteFailure();
    }
    return m_window && TryCreateGlContext();
}

bool CContext::TryCreateGlContext()
{
    // Ask to be told when the driver is reset; not every driver can.
    for (const int onReset : {SDL_GL_CONTEXT_RESET_LOSE_CONTEXT, SDL_GL_CONTEXT_RESET_NO_NOTIFICATION})
    {
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_RESET_NOTIFICATION, onReset);
        m_glContext.reset(SDL_GL_CreateContext(m_window.get()));
        if (m_glContext)
        {
            return true;
        }
        NoteFailure();
    }
    return false;
}

// Any try may hold the true reason: a later one may fail only because the first has left SDL half set up.
void CContext::NoteFailure()
{
    if (const std::string reason = SDL_GetError(); m_failures.find(reason) == std::string::npos)
    {
        m_failures += m_failures.empty() ? reason : "; then: " + reason;
    }
}

void CContext::ExplainFailure(ContextProfile profile)
{
    const std::string reason = m_failures;
    std::string offer = "no OpenGL at all";
    // Whatever OpenGL there is answers to the oldest kind of request.
    if (TryCreate({.profile = ContextProfile::Compatibility}, "", {1, 1}))
    {
        LoadGlFunctions();
        const SDriverInfo driver = ReadDriverInfo();
        offer = "OpenGL " + driver.versionText + " on " + driver.renderer;
    }
    throw std::runtime_error("cannot create an " + std::string(GetProfileName(profile)) +
                             " context: this system offers " + offer + " (" + reason + ")");
}

} // namespace chapter3
