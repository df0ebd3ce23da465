// Hands out the views, and keeps the pictures. The program draws into a framebuffer object, because the
// pixels of a hidden window are undefined, and its size and samples depend on the desktop.
#pragma once
#include "Journal.h"

#include <GL/glew.h>
#include <workshop.h>

// The program may not have started GLEW yet, and to do that for it would hide the fault.
#define WORKSHOP_LOAD(function) reinterpret_cast<decltype(function)>(SDL_GL_GetProcAddress(#function))

namespace workshop_probe
{

constexpr int STAGE_SIZE = 480; // no view is wider or higher

struct SStage
{
    GLuint framebuffer = 0;
    int contextLine = 0;
    bool isCore = false;
    int version = 0; // 32 for 3.2
    char driverMessage[512] = "";

    workshop::SView view{STAGE_SIZE, STAGE_SIZE};
    int viewNumber = 0; // from 1
    bool isOver = false;
    int draws = 0; // in this view, as are the next two
    bool hasClearedDepth = false;
    bool hasSwapped = false;
};
inline SStage g_stage;

inline GLint GetInteger(GLenum name)
{
    GLint values[4] = {};
    glGetIntegerv(name, values);
    return values[0];
}

inline void ForgetErrors()
{
    for (int i = 0; i < 8 && glGetError() != GL_NO_ERROR; ++i)
    {
    }
}

inline void GLAPIENTRY KeepMessage(GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar* text,
                                   const void*)
{
    if (type == GL_DEBUG_TYPE_ERROR)
    {
        std::snprintf(g_stage.driverMessage, sizeof(g_stage.driverMessage), "%s", text);
    }
}

inline void AttachStorage(GLenum attachment, GLenum format)
{
    GLuint storage = 0;
    WORKSHOP_LOAD(glGenRenderbuffers)(1, &storage);
    WORKSHOP_LOAD(glBindRenderbuffer)(GL_RENDERBUFFER, storage);
    WORKSHOP_LOAD(glRenderbufferStorage)(GL_RENDERBUFFER, format, STAGE_SIZE, STAGE_SIZE);
    WORKSHOP_LOAD(glFramebufferRenderbuffer)(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage);
}

inline SDL_Window* MakeHiddenWindow(const char* title, int x, int y, int width, int height, Uint32 flags)
{
    flags = (flags & ~Uint32(SDL_WINDOW_SHOWN | SDL_WINDOW_FULLSCREEN_DESKTOP)) | SDL_WINDOW_HIDDEN;
    return SDL_CreateWindow(title, x, y, width, height, flags);
}

inline SDL_GLContext MakeContext(SDL_Window* window, int line)
{
    SDL_GLContext context = SDL_GL_CreateContext(window);
    if (context == nullptr)
    {
        Note("context-refused", line, "The driver refused the context: %s", SDL_GetError());
        return nullptr;
    }
    const auto* version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
    g_stage.contextLine = line;
    g_stage.version = 10 * (version[0] - '0') + (version[2] - '0');
    g_stage.isCore =
        g_stage.version >= 32 && (GetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) != 0;
    if (g_stage.isCore)
    {
        Note("core-context", line, "%s", version);
    }

    if (WORKSHOP_LOAD(glGenFramebuffers) == nullptr)
    {
        workshop::Fail("The check needs framebuffer objects, which this driver lacks", version);
    }
    WORKSHOP_LOAD(glGenFramebuffers)(1, &g_stage.framebuffer);
    WORKSHOP_LOAD(glBindFramebuffer)(GL_FRAMEBUFFER, g_stage.framebuffer);
    AttachStorage(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    AttachStorage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);

    // Only for its wording: glGetError finds the errors, on a Mac too.
    if (SDL_GL_ExtensionSupported("GL_KHR_debug") && WORKSHOP_LOAD(glDebugMessageCallback) != nullptr)
    {
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        WORKSHOP_LOAD(glDebugMessageCallback)(KeepMessage, nullptr);
    }
    ForgetErrors();
    return context;
}

// With no display there is neither GLX nor a refresh to wait for, and that is not the program's fault.
inline GLenum StartGlew()
{
    const GLenum status = glewInit();
    ForgetErrors();
    return GLEW_VERSION_1_1 ? GLEW_OK : status;
}

inline int IgnoreSwapInterval(int)
{
    return 0;
}

inline void GetViewSize(SDL_Window*, int* width, int* height)
{
    int unwanted = 0;
    *(width != nullptr ? width : &unwanted) = g_stage.view.width;
    *(height != nullptr ? height : &unwanted) = g_stage.view.height;
}

// In place of the swap: writes the view's pixels to the file "view-N", as glReadPixels gives them.
inline void KeepPicture(SDL_Window*, int line)
{
    if (g_stage.viewNumber == 0 || g_stage.isOver)
    {
        return;
    }
    g_stage.hasSwapped = true;
    if (g_stage.draws == 0)
    {
        Note("no-draw", line, "No draw call was seen before this swap.");
    }
    // Some drivers give a core context unasked, and macOS does not.
    int profile = 0;
    SDL_GL_GetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, &profile);
    if (!g_stage.isCore || profile != SDL_GL_CONTEXT_PROFILE_CORE)
    {
        Note("not-core", g_stage.contextLine, "The context is OpenGL %s%s.", glGetString(GL_VERSION),
             g_stage.isCore ? " on this driver, but the program did not ask for that profile" : "");
    }
    static unsigned char pixels[STAGE_SIZE * STAGE_SIZE * 4];
    const GLint bound = GetInteger(GL_READ_FRAMEBUFFER_BINDING);
    WORKSHOP_LOAD(glBindFramebuffer)(GL_READ_FRAMEBUFFER, g_stage.framebuffer);
    glReadPixels(0, 0, g_stage.view.width, g_stage.view.height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    WORKSHOP_LOAD(glBindFramebuffer)(GL_READ_FRAMEBUFFER, bound);

    char name[32];
    std::snprintf(name, sizeof(name), "view-%d", g_stage.viewNumber);
    if (std::FILE* file = std::fopen(name, "wb"))
    {
        std::fwrite(pixels, 4, size_t(g_stage.view.width) * size_t(g_stage.view.height), file);
        std::fclose(file);
    }
}

// Each line of the file "views" has ten numbers, in thousandths, so that no locale can change them.
inline bool ReadView(workshop::SView& view)
{
    static std::FILE* const views = std::fopen("views", "r");
    if (g_stage.viewNumber > 0 && !g_stage.hasSwapped)
    {
        Note("no-swap", 0, "A frame ended with no call of SDL_GL_SwapWindow.");
    }
    float numbers[10];
    for (float& number : numbers)
    {
        int thousandths = 0;
        if (views == nullptr || std::fscanf(views, "%d", &thousandths) != 1)
        {
            g_stage.isOver = true;
            return false;
        }
        number = float(thousandths) / 1000;
    }
    view = {int(numbers[0]), int(numbers[1]), numbers[2], numbers[3],
            numbers[4],      numbers[5],      numbers[6], glm::vec3(numbers[7], numbers[8], numbers[9])};
    g_stage.view = view;
    ++g_stage.viewNumber;
    g_stage.draws = 0;
    g_stage.hasClearedDepth = false;
    g_stage.hasSwapped = false;
    return true;
}

inline bool Start()
{
    workshop::g_checkHook = ReadView;
    for (const int signal : {SIGSEGV, SIGABRT, SIGFPE, SIGILL})
    {
        std::signal(signal, NoteCrash);
    }
    return true;
}

} // namespace workshop_probe

#undef WORKSHOP_LOAD

#define SDL_CreateWindow(...) workshop_probe::MakeHiddenWindow(__VA_ARGS__)
#define SDL_GL_CreateContext(window) workshop_probe::MakeContext(window, __LINE__)
#define SDL_GL_SetSwapInterval(interval) workshop_probe::IgnoreSwapInterval(interval)
#define SDL_GL_GetDrawableSize(...) workshop_probe::GetViewSize(__VA_ARGS__)
#define SDL_GetWindowSize(...) workshop_probe::GetViewSize(__VA_ARGS__)
#define SDL_GL_SwapWindow(window) workshop_probe::KeepPicture(window, __LINE__)
#define glewInit() workshop_probe::StartGlew()
