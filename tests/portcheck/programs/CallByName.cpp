// Usage: portcheck_call_by_name LOADER NAME...
// Is not linked to OpenGL. Looks each function up and calls it with zeros; prints those that it cannot find.
// The name "release" gives up the context, after which any call is harmless.
#include "Window.h"

#include <dlfcn.h>

namespace
{
void* LookUp(std::string_view loader, const char* name)
{
    if (loader == "SDL")
    {
        return SDL_GL_GetProcAddress(name);
    }
    if (loader == "RTLD_DEFAULT")
    {
        dlopen("libGL.so.1", RTLD_LAZY | RTLD_GLOBAL);
        return dlsym(RTLD_DEFAULT, name);
    }
    void* library = dlopen(loader == "eglGetProcAddress" ? "libEGL.so.1" : "libGL.so.1", RTLD_LAZY);
    if (loader == "dlsym")
    {
        return dlsym(library, name);
    }
    return reinterpret_cast<void* (*)(const char*)>(dlsym(library, loader.data()))(name);
}
} // namespace

int main(int argc, char* argv[])
{
    SDL_Window* window = OpenWindow("compat");
    for (int i = 2; i < argc; ++i)
    {
        if (argv[i] == std::string_view("release"))
        {
            SDL_GL_MakeCurrent(window, nullptr);
        }
        else if (void* function = LookUp(argv[1], argv[i]))
        {
            reinterpret_cast<void (*)(long, long, long, long, long, long)>(function)(0, 0, 0, 0, 0, 0);
        }
        else
        {
            std::printf("no %s\n", argv[i]);
        }
    }
}
