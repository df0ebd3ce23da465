// Preloaded into a program, describes each frame and ends the program after WITNESS_FRAMES of them.
#include "Frame.h"

#include <cstdlib>
#include <dlfcn.h>

namespace
{
template <class Function, class Surface>
void Swap(const char* name, void* display, Surface surface)
{
    static int framesLeft = std::atoi(std::getenv("WITNESS_FRAMES"));
    DescribeFrame();
    reinterpret_cast<Function>(dlsym(RTLD_NEXT, name))(display, surface);
    if (--framesLeft == 0)
    {
        std::exit(0);
    }
}
} // namespace

extern "C" void glXSwapBuffers(void* display, unsigned long drawable)
{
    Swap<decltype(&glXSwapBuffers)>(__func__, display, drawable);
}

extern "C" unsigned eglSwapBuffers(void* display, void* surface)
{
    Swap<decltype(&eglSwapBuffers)>(__func__, display, surface);
    return 1;
}
