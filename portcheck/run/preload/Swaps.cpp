#include "Swaps.h"

#include "Callers.h"
#include "Context.h"
#include "ReadBack.h"
#include "Recorder.h"
#include "portcheck/run/clock/Swap.h"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <ctime>
#include <dlfcn.h>
#include <unistd.h>

namespace portcheck
{
namespace
{
// GLFW clears each new window and swaps. It is often linked statically, and then looks like the user's code.
bool IsToolkitsSwap(SCall& call)
{
    const bool isFirst = t_context && t_context->isUnused;
    return isFirst && (FindCaller(call).isHousekeeping || FindCaller(call).place.via.size == 0);
}

// exit() would run destructors under the feet of the program's other threads.
[[noreturn]] void EndProgram()
{
    if (ftrylockfile(stdout) == 0)
    {
        std::fflush(stdout);
    }
    _exit(0);
}

// Returns false if the run is over, or if portcheck has been killed.
bool WaitForSlot(SJournal& journal)
{
    while (!journal.MustStop())
    {
        // The steady clock leaves this library's time alone.
        timespec deadline = {};
        clock_gettime(CLOCK_REALTIME, &deadline);
        ++deadline.tv_sec;
        if (sem_timedwait(&journal.frameSlot.isFree, &deadline) == 0)
        {
            return true;
        }
        if (kill(journal.reader, 0) != 0 && errno == ESRCH)
        {
            return false;
        }
    }
    return false;
}

struct SSurface
{
    bool isCurrent;
    unsigned width = 0;
    unsigned height = 0;
};

template <class DescribeSurface>
void SendFrame(SCall& call, DescribeSurface describeSurface)
{
    SJournal& journal = GetJournal();
    if (!journal.wantsFrames || IsToolkitsSwap(call))
    {
        return;
    }
    const int programsError = errno;
    if (!WaitForSlot(journal))
    {
        EndProgram();
    }
    t_isInsideBegin = false;
    const SSurface surface = t_context && HasContext() ? describeSurface() : SSurface{false};
    SFrameSlot& slot = journal.frameSlot;
    slot.width = surface.width;
    slot.height = surface.height;
    slot.reading = !surface.isCurrent                                            ? Reading::NotCurrent
                   : uint64_t{slot.width} * slot.height > SFrameSlot::MAX_PIXELS ? Reading::TooLarge
                   : ReadBack(call, slot.width, slot.height, slot.rgba)          ? Reading::Done
                                                                                 : Reading::Refused;
    sem_post(&slot.isFull);
    errno = programsError;
}

// These have no wrappers. Without the function, the result is 0.
template <class Result, class... Parameters>
Result AskWindowSystem(const char* name, Parameters... arguments)
{
    const auto function = reinterpret_cast<Result (*)(Parameters...)>(FindExport(name));
    dlerror(); // the look-ups that failed were not the program's
    return function ? function(arguments...) : Result();
}
} // namespace

void PrepareGlxSwap(SCall& call, void* display, unsigned long drawable)
{
    constexpr int GLX_WIDTH = 0x801D;
    constexpr int GLX_HEIGHT = 0x801E;
    SendFrame(call, [=] {
        SSurface surface = {AskWindowSystem<unsigned long>("glXGetCurrentReadDrawable") == drawable};
        if (surface.isCurrent)
        {
            AskWindowSystem<void>("glXQueryDrawable", display, drawable, GLX_WIDTH, &surface.width);
            AskWindowSystem<void>("glXQueryDrawable", display, drawable, GLX_HEIGHT, &surface.height);
        }
        return surface;
    });
}

void PrepareEglSwap(SCall& call, void* display, void* handle)
{
    constexpr int EGL_HEIGHT = 0x3056;
    constexpr int EGL_WIDTH = 0x3057;
    constexpr int EGL_READ = 0x305A;
    SendFrame(call, [=] {
        SSurface surface = {AskWindowSystem<void*>("eglGetCurrentSurface", EGL_READ) == handle};
        AskWindowSystem<unsigned>("eglQuerySurface", display, handle, EGL_WIDTH, &surface.width);
        AskWindowSystem<unsigned>("eglQuerySurface", display, handle, EGL_HEIGHT, &surface.height);
        return surface;
    });
}

void NoteSwap(SCall& call)
{
    t_isInsideBegin = false;
    SJournal& journal = GetJournal();
    if (!IsToolkitsSwap(call))
    {
        ++journal.frames;
        if (t_context && t_context->entry)
        {
            t_context->entry->swapped = true;
        }
        if (PortcheckAdvanceClock && PortcheckAdvanceClock())
        {
            ++journal.framesThatWaited;
        }
    }
    if (t_context)
    {
        t_context->isUnused = false;
    }
    if (journal.MustStop())
    {
        EndProgram();
    }
}

} // namespace portcheck
