#pragma once
#include <cstdint>
#include <ctime>

// The time that a program sees while its frames are saved or compared. This library is preloaded only then.
// Saved frames hold only as long as these rules do, so the rules are part of their format.
namespace portcheck
{

using Nanoseconds = int64_t;

inline constexpr Nanoseconds MICROSECOND = 1000;
inline constexpr Nanoseconds MILLISECOND = 1000 * MICROSECOND;
inline constexpr Nanoseconds SECOND = 1000 * MILLISECOND;

inline constexpr Nanoseconds FIRST_DATE = 1'577'880'000 * SECOND; // 2020-01-01, 12:00 UTC
inline constexpr Nanoseconds FIRST_UPTIME = 10 * SECOND;

// The time since the start, for the program. A thread that keeps on asking is waiting, and sees it move.
Nanoseconds ReadSteadyClock();

// The same, when it is not the program that asks.
Nanoseconds PeekAtSteadyClock();

// The thread has slept, or waited in vain, for so long. That alone does not move the clock.
void NoteSleep(Nanoseconds duration);

// How long a sleep is to take in real time. A limiter that sleeps to a timetable slower than the steady clock
// falls further behind with each frame, and would sleep longer and longer.
Nanoseconds ShortenSleep(Nanoseconds asked);

Nanoseconds ReadRealClock(clockid_t clock);

// Where the steady form of this clock starts.
constexpr Nanoseconds GetStart(clockid_t clock)
{
    const bool isDate = clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE ||
                        clock == CLOCK_REALTIME_ALARM || clock == CLOCK_TAI;
    return isDate ? FIRST_DATE : FIRST_UPTIME;
}

// "For ever" is often written as the largest time there is, and must not overflow.
constexpr Nanoseconds ToNanoseconds(const timespec& time)
{
    constexpr int64_t FOR_EVER_SECONDS = 4'000'000'000;
    return (time.tv_sec < FOR_EVER_SECONDS ? time.tv_sec : FOR_EVER_SECONDS) * SECOND + time.tv_nsec;
}

constexpr timespec ToTimespec(Nanoseconds time)
{
    return {static_cast<time_t>(time / SECOND), static_cast<long>(time % SECOND)};
}

} // namespace portcheck
