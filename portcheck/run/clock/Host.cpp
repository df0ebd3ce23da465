#include "Host.h"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <dlfcn.h>
#include <initializer_list>
#include <iterator>
#include <link.h>

namespace portcheck
{
namespace
{
bool ContainsAny(const char* path, std::initializer_list<const char*> parts)
{
    return std::any_of(parts.begin(), parts.end(),
                       [path](const char* part) { return std::strstr(path, part); });
}

bool KeepsRealTime(const dl_phdr_info& module)
{
    return ContainsAny(module.dlpi_name, {"_dri.so",      "/libgallium",
                                          "/libLLVM",     "/libnvidia-",
                                          "/libGL.so",    "/libGLX",
                                          "/libEGL",      "/libOSMesa",
                                          "/libdrm",      "/libvulkan",
                                          "/libxcb",      "/libwayland-",
                                          "/libdbus-",    "/libfontconfig",
                                          "/libasound",   "/libpulse",
                                          "/libpipewire", "/libspa-",
                                          "/libssl.so",   "/libcrypto.so",
                                          "/libgnutls",   "/libportcheck_preload"});
}

bool Holds(const dl_phdr_info& module, uintptr_t address)
{
    return std::any_of(module.dlpi_phdr, module.dlpi_phdr + module.dlpi_phnum, [&](const ElfW(Phdr) & part) {
        return part.p_type == PT_LOAD && address - module.dlpi_addr - part.p_vaddr < part.p_memsz;
    });
}

// Unlike dladdr, this does not wait while another thread's dlopen runs constructors.
template <class Predicate>
bool HasModule(Predicate predicate)
{
    const auto visit = [](dl_phdr_info* module, size_t, void* data) -> int {
        return (*static_cast<Predicate*>(data))(*module);
    };
    return dl_iterate_phdr(visit, &predicate) != 0;
}
} // namespace

void* FindSystemFunction(std::atomic<void*>& cached, const char* name)
{
    if (!cached)
    {
        // Some systems keep an older kind of condition variable under the same name, and dlsym may find that.
        const bool hasTwoKinds = std::strcmp(name, "pthread_cond_timedwait") == 0;
        void* function = hasTwoKinds ? dlvsym(RTLD_NEXT, name, "GLIBC_2.3.2") : nullptr;
        cached = function ? function : dlsym(RTLD_NEXT, name);
    }
    return cached;
}

bool SeesSteadyClock(const void* caller)
{
    // Each word has the address of a page of code, and the answer for it in its lowest bit.
    constexpr uintptr_t PAGE = 4096;
    static constinit std::atomic<uintptr_t> answers[509] = {};
    const auto address = reinterpret_cast<uintptr_t>(caller);
    const uintptr_t page = address / PAGE * PAGE;
    std::atomic<uintptr_t>& known = answers[address / PAGE % std::size(answers)];
    uintptr_t answer = known;
    if ((answer | 1) != (page | 1))
    {
        const bool keepsRealTime = HasModule([address](const dl_phdr_info& module) {
            return Holds(module, address) && KeepsRealTime(module);
        });
        known = answer = page | (keepsRealTime ? 0 : 1);
    }
    return (answer & 1) != 0;
}

bool MayUseOpenGL()
{
    return HasModule([](const dl_phdr_info& module) {
        return ContainsAny(module.dlpi_name, {"/libGL", "/libOpenGL", "/libEGL", "/libSDL", "/libglfw",
                                              "/libepoxy", "/libsfml-", "/libQt"});
    });
}

} // namespace portcheck
