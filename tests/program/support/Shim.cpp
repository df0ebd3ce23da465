// Preloaded into a program, this brings about what a healthy driver and a bare X server never do,
// and reports what cannot be seen from outside. Each variable switches one part on:
//   SHIM_FAULT=errors|memory|lost  from the first frame on
//   SHIM_FAULT=context             fails each request for a context, with a new reason
//   SHIM_HIDE=NAMES                leaves these extensions out of the list
//   SHIM_DROP=FILE                 when FILE appears, the path in it is dropped on the window
//   SHIM_CENSUS=1                  prints the number of GL objects at each swap and at the end
//   SHIM_FRAMES=N                  prints the viewport and the clock at swap N, and closes the window
//   SHIM_TIMES=1                   prints the milliseconds from each clear to the end of its swap
//   SHIM_SWAPS=1                   prints the clock at each swap
//   SHIM_MAPS=1                    prints the size of each new texture, and each GL_TEXTURE_MIN_LOD
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <SDL.h>
#include <chrono>
#include <dlfcn.h>
#include <fstream>
#include <string>

#define CALL_NEXT(name) reinterpret_cast<decltype(&(name))>(dlsym(RTLD_NEXT, #name))

namespace
{
bool g_hasDrawn = false;
std::chrono::steady_clock::time_point g_frameStart;

std::string GetSetting(const char* name)
{
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

double ReadClock()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void TakeCensus(const char* moment)
{
    if (GetSetting("SHIM_CENSUS").empty())
    {
        return;
    }
    // A program that is deleted while in use lingers until it is not.
    glUseProgram(0);
    int count = 0;
    const bool hasLists =
        std::string(reinterpret_cast<const char*>(glGetString(GL_VERSION))).find("Compat") !=
        std::string::npos;
    for (GLuint name = 1; name < 1000; ++name)
    {
        count += glIsBuffer(name) + glIsVertexArray(name) + glIsShader(name) + glIsProgram(name) +
                 glIsTexture(name) + glIsFramebuffer(name) + glIsRenderbuffer(name) +
                 (hasLists ? glIsList(name) : 0);
    }
    std::printf("objects %s: %d\n", moment, count);
    std::fflush(stdout);
}

const GLubyte* GetExtensionUnlessHidden(GLenum list, GLuint index)
{
    const GLubyte* name = glGetStringi(list, index);
    const bool isHidden =
        GetSetting("SHIM_HIDE").find(reinterpret_cast<const char*>(name)) != std::string::npos;
    return isHidden ? reinterpret_cast<const GLubyte*>("GL_hidden") : name;
}
} // namespace

extern "C" void* glXGetProcAddressARB(const char* name)
{
    return std::string(name) == "glGetStringi" ? reinterpret_cast<void*>(GetExtensionUnlessHidden)
                                               : CALL_NEXT(glXGetProcAddressARB)(name);
}

extern "C" void glClear(GLbitfield mask)
{
    g_frameStart = std::chrono::steady_clock::now();
    CALL_NEXT(glClear)(mask);
    g_hasDrawn = true;
    if (GetSetting("SHIM_FAULT") == "errors")
    {
        glLineWidth(-1);
    }
}

extern "C" void glTexImage2D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                             GLint border, GLenum format, GLenum type, const void* pixels)
{
    CALL_NEXT(glTexImage2D)(target, level, internalFormat, width, height, border, format, type, pixels);
    if (level == 0 && !GetSetting("SHIM_MAPS").empty())
    {
        std::printf("texture %dx%d\n", width, height);
        std::fflush(stdout);
    }
}

extern "C" void glTexParameterf(GLenum target, GLenum pname, GLfloat param)
{
    CALL_NEXT(glTexParameterf)(target, pname, param);
    if (pname == GL_TEXTURE_MIN_LOD && !GetSetting("SHIM_MAPS").empty())
    {
        std::printf("finest level %.2f\n", param);
        std::fflush(stdout);
    }
}

extern "C" SDL_GLContext SDL_GL_CreateContext(SDL_Window* window)
{
    static int tries = 0;
    if (GetSetting("SHIM_FAULT") == "context")
    {
        SDL_SetError("reason %d", ++tries);
        return nullptr;
    }
    return CALL_NEXT(SDL_GL_CreateContext)(window);
}

extern "C" GLenum glGetError()
{
    const std::string fault = g_hasDrawn ? GetSetting("SHIM_FAULT") : "";
    static bool hasSecondError = false;
    if (fault == "memory" || fault == "lost")
    {
        return fault == "memory" ? GL_OUT_OF_MEMORY : GL_CONTEXT_LOST;
    }
    // Mesa holds one error at a time; other drivers hold several.
    const GLenum error = hasSecondError ? GL_INVALID_OPERATION : CALL_NEXT(glGetError)();
    hasSecondError = fault == "errors" && error == GL_INVALID_VALUE;
    return error;
}

extern "C" int SDL_PollEvent(SDL_Event* event)
{
    const std::string order = GetSetting("SHIM_DROP");
    if (std::string path; std::getline(std::ifstream(order), path))
    {
        std::remove(order.c_str());
        event->drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path.c_str())};
        return 1;
    }
    return CALL_NEXT(SDL_PollEvent)(event);
}

extern "C" void SDL_GL_SwapWindow(SDL_Window* window)
{
    CALL_NEXT(SDL_GL_SwapWindow)(window);
    TakeCensus("in a frame");
    if (!GetSetting("SHIM_TIMES").empty())
    {
        glFinish();
        std::printf("%f\n",
                    std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - g_frameStart)
                        .count());
    }
    if (!GetSetting("SHIM_SWAPS").empty())
    {
        glFinish();
        std::printf("%f\n", ReadClock());
    }
    static int swaps = 0;
    if (std::to_string(++swaps) == GetSetting("SHIM_FRAMES"))
    {
        glFinish();
        GLint viewport[4];
        glGetIntegerv(GL_VIEWPORT, viewport);
        std::printf("%s %dx%d at %f\n", SDL_GetCurrentVideoDriver(), viewport[2], viewport[3], ReadClock());
        SDL_Event quit{.type = SDL_QUIT};
        SDL_PushEvent(&quit);
    }
}

extern "C" void SDL_GL_DeleteContext(SDL_GLContext context)
{
    TakeCensus("at the end");
    CALL_NEXT(SDL_GL_DeleteContext)(context);
}
