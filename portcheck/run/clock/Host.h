#pragma once
#include <atomic>

// Starts the definition of a function that stands in for the C library's.
#define STAND_IN extern "C" [[gnu::visibility("default")]]

// The C library's function of this name, and the code that has called ours.
#define SYSTEM(name)                                                                                         \
    reinterpret_cast<decltype(&::name)>([] {                                                                 \
        static constinit std::atomic<void*> cached = nullptr;                                                \
        return portcheck::FindSystemFunction(cached, #name);                                                 \
    }())
#define CALLER static_cast<const char*>(__builtin_return_address(0))

// The process in which the clock is a guest. An allocator may ask for the time, so nothing here allocates.
namespace portcheck
{

void* FindSystemFunction(std::atomic<void*>& cached, const char* name);

// Drivers, and the libraries that talk to the desktop, keep the real time: their time-outs must work.
bool SeesSteadyClock(const void* caller);

// False in a shell or another launcher.
bool MayUseOpenGL();

} // namespace portcheck
