#include "SteadyClock.h"

#include "Host.h"
#include "Swap.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <utility>

namespace portcheck
{
namespace
{
// At 25 frames a second, hardly any limiter finds that it has to wait.
constexpr Nanoseconds FRAME_STEP = 40 * MILLISECOND;

// A loop that waits for the clock looks like a program that asks often, until it has gone on for too long.
// Its effort is counted, not timed, so that a busy machine comes to the same result.
constexpr Nanoseconds EFFORT_OF_READING = MICROSECOND;
constexpr Nanoseconds LEAST_EFFORT_OF_SLEEP = 100 * MICROSECOND;
constexpr int LEAST_ROUNDS = 4;

struct SPatience
{
    Nanoseconds effort;
    Nanoseconds realTime; // the last resort, for a loop that spends its time in ways that are not counted
};

constexpr SPatience AT_FIRST = {2 * SECOND, 10 * SECOND};
constexpr SPatience WITH_A_LIMITER = {50 * MILLISECOND, SECOND};

// What a thread has done since the last swap.
struct SWait
{
    Nanoseconds sleep; // since the last reading
    Nanoseconds effort;
    Nanoseconds waited; // by which the clock has moved
    Nanoseconds firstRealTime;
    Nanoseconds lastRealTime;
    Nanoseconds pace; // the real time that a reading takes; 0 until the last resort
    int64_t readings;
};

// Only the thread that swaps takes the others along, so a sound thread that waits changes no picture.
struct SThreadClock
{
    Nanoseconds frameTime;
    Nanoseconds start; // later than that if the thread has waited ahead: no clock may run backwards
    bool hasLimiter;
    SWait wait;

    // In whole milliseconds, so that a few more readings after the wait change nothing.
    Nanoseconds GetTime() const { return start + wait.waited / MILLISECOND * MILLISECOND; }
};

constinit std::atomic<Nanoseconds> g_frameTime = 0;
constinit thread_local SThreadClock t_clock = {};

SThreadClock& GetThreadClock()
{
    if (const Nanoseconds frameTime = g_frameTime; t_clock.frameTime != frameTime)
    {
        const bool hasWaitedInAFrame = t_clock.frameTime != 0 && t_clock.wait.waited != 0;
        t_clock = {frameTime, std::max(frameTime, t_clock.GetTime()),
                   t_clock.hasLimiter || hasWaitedInAFrame};
    }
    return t_clock;
}

// The average, and not each reading's own time: a busy machine must not make the clock skip a millisecond.
// It is taken once the patience has run out, so that a slow start before the loop is no part of it.
void MeasurePace(SWait& wait, const SPatience& patience)
{
    constexpr int64_t READINGS_BETWEEN_LOOKS = 200;
    if (wait.pace != 0 || wait.readings++ % READINGS_BETWEEN_LOOKS != 0)
    {
        return;
    }
    const Nanoseconds now = ReadRealClock(CLOCK_MONOTONIC);
    wait.firstRealTime = wait.readings == 1 ? now : wait.firstRealTime;
    if (wait.lastRealTime - wait.firstRealTime > patience.realTime + 4 * wait.waited)
    {
        wait.pace = (now - wait.lastRealTime) / READINGS_BETWEEN_LOOKS;
    }
    wait.lastRealTime = now;
}
} // namespace

Nanoseconds ReadSteadyClock()
{
    SThreadClock& clock = GetThreadClock();
    SWait& wait = clock.wait;
    const SPatience& patience = clock.hasLimiter ? WITH_A_LIMITER : AT_FIRST;
    MeasurePace(wait, patience);
    const Nanoseconds effort = std::max({EFFORT_OF_READING, wait.pace, std::exchange(wait.sleep, 0)});
    wait.effort += std::min(effort, patience.effort / LEAST_ROUNDS);
    if (wait.pace != 0 || wait.effort > patience.effort)
    {
        wait.waited += effort;
    }
    return clock.GetTime();
}

Nanoseconds PeekAtSteadyClock()
{
    return GetThreadClock().GetTime();
}

void NoteSleep(Nanoseconds duration)
{
    GetThreadClock().wait.sleep += duration > 0 ? std::max(duration, LEAST_EFFORT_OF_SLEEP) : 0;
}

Nanoseconds ShortenSleep(Nanoseconds asked)
{
    // Of the first sleep in the last frame that had one.
    static constinit thread_local struct
    {
        Nanoseconds frameTime;
        Nanoseconds asked;
        Nanoseconds growth;
    } last = {};
    const Nanoseconds frameTime = g_frameTime;
    if (frameTime == last.frameTime)
    {
        return asked;
    }
    const Nanoseconds growth = asked - last.asked;
    const bool growsEvenly = growth > 0 && std::abs(growth - last.growth) <= MILLISECOND;
    last = {frameTime, asked, growth};
    return growsEvenly ? growth : asked;
}

Nanoseconds ReadRealClock(clockid_t clock)
{
    timespec time = {};
    SYSTEM(clock_gettime)(clock, &time);
    return ToNanoseconds(time);
}

} // namespace portcheck

// The next frame starts on the next whole step, so a wait of less than a step leaves no trace.
bool PortcheckAdvanceClock()
{
    using namespace portcheck;
    const SThreadClock& clock = GetThreadClock();
    g_frameTime = (clock.GetTime() / FRAME_STEP + 1) * FRAME_STEP;
    return clock.GetTime() != clock.frameTime;
}
