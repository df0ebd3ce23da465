// The ways to ask for the time, and the seeds that are made of it.
#include "Host.h"
#include "SteadyClock.h"

#include <csignal>
#include <cstdlib>
#include <sys/time.h>
#include <unistd.h>
#include <utility>

using namespace portcheck;

namespace
{
constexpr pid_t ABOVE_EVERY_REAL_ID = (1 << 22) + 1;

constinit thread_local const char* t_callerOfClock = nullptr;
constinit thread_local const char* t_callerOfGetpid = nullptr;

// A negative id names the processor time of some other thread, or a device.
Nanoseconds Read(clockid_t clock, const char* caller)
{
    if (clock < 0 || !SeesSteadyClock(caller))
    {
        return ReadRealClock(clock);
    }
    t_callerOfClock = caller;
    return GetStart(clock) + ReadSteadyClock();
}

// Whether a call comes within a few instructions of the earlier one, as in one expression.
bool Follows(const char* caller, const char*& earlier)
{
    constexpr uintptr_t MAX_BYTES = 128;
    return reinterpret_cast<uintptr_t>(caller) -
               reinterpret_cast<uintptr_t>(std::exchange(earlier, nullptr)) - 1 <
           MAX_BYTES;
}

// In srand(getpid() ^ time(0)), the id is asked for before anything shows what it is for.
template <class Seed>
Seed SteadySeed(Seed seed, const char* caller)
{
    const bool hasId = Follows(caller, t_callerOfGetpid) && MayUseOpenGL();
    return hasId ? static_cast<Seed>((FIRST_DATE + PeekAtSteadyClock()) / SECOND) : seed;
}

void Store(timeval* target, Nanoseconds time)
{
    if (target)
    {
        *target = {static_cast<time_t>(time / SECOND), static_cast<suseconds_t>(time % SECOND / MICROSECOND)};
    }
}
} // namespace

STAND_IN int clock_gettime(clockid_t clock, timespec* time) noexcept
{
    // The system says whether there is such a clock. It takes a system call for some, so those are spared.
    const bool isKnown = clock >= CLOCK_REALTIME && clock <= CLOCK_BOOTTIME;
    if (!isKnown && SYSTEM(clock_gettime)(clock, time) != 0)
    {
        return -1;
    }
    *time = ToTimespec(Read(clock, CALLER));
    return 0;
}

STAND_IN int timespec_get(timespec* time, int base) noexcept
{
    const int result = SYSTEM(timespec_get)(time, base);
    if (result != 0)
    {
        *time = ToTimespec(Read(base == TIME_UTC ? CLOCK_REALTIME : CLOCK_MONOTONIC, CALLER));
    }
    return result;
}

STAND_IN int gettimeofday(timeval* time, void* zone) noexcept
{
    const int result = zone ? SYSTEM(gettimeofday)(time, zone) : 0;
    Store(time, Read(CLOCK_REALTIME, CALLER));
    return result;
}

STAND_IN time_t time(time_t* target) noexcept
{
    const time_t seconds = Read(CLOCK_REALTIME, CALLER) / SECOND;
    return target ? *target = seconds : seconds;
}

STAND_IN clock_t clock() noexcept
{
    return Read(CLOCK_PROCESS_CPUTIME_ID, CALLER) / (SECOND / CLOCKS_PER_SEC);
}

// Its header calls it deprecated, and newer systems have none.
struct SMilliseconds
{
    time_t seconds;
    unsigned short milliseconds;
    short zone;
    short isSummer;
};

STAND_IN int ftime(SMilliseconds* time)
{
    const timespec now = ToTimespec(Read(CLOCK_REALTIME, CALLER));
    *time = {now.tv_sec, static_cast<unsigned short>(now.tv_nsec / MILLISECOND)};
    return 0;
}

// Many mix the process id into a seed, as in time(0) ^ getpid(). There, and only there, it is a fixed one.
STAND_IN pid_t getpid() noexcept
{
    const bool isForSeed = Follows(CALLER, t_callerOfClock) && MayUseOpenGL();
    t_callerOfGetpid = CALLER;
    return isForSeed ? ABOVE_EVERY_REAL_ID : SYSTEM(getpid)();
}

// In case it was for no seed after all.
STAND_IN int kill(pid_t process, int number) noexcept
{
    return SYSTEM(kill)(process == ABOVE_EVERY_REAL_ID ? SYSTEM(getpid)() : process, number);
}

STAND_IN void srand(unsigned seed) noexcept
{
    SYSTEM(srand)(SteadySeed(seed, CALLER));
}

STAND_IN void srandom(unsigned seed) noexcept
{
    SYSTEM(srandom)(SteadySeed(seed, CALLER));
}

STAND_IN void srand48(long seed) noexcept
{
    SYSTEM(srand48)(SteadySeed(seed, CALLER));
}
