// A module that gives headless Weston a seat, as any desktop has. Weston exports the function, but
// keeps it out of its public headers.
#include <cstddef>

extern "C" void weston_seat_init(void* seat, void* compositor, const char* name);

extern "C" int wet_module_init(void* compositor, int* /*argc*/, char** /*argv*/)
{
    static std::max_align_t roomForSeat[1024];
    weston_seat_init(roomForSeat, compositor, "test");
    return 0;
}
