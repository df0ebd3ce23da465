// The ways to sleep. Each takes real time, and tells the clock if it ran to its end.
#include "Host.h"
#include "SteadyClock.h"

#include <algorithm>
#include <cerrno>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <unistd.h>

using namespace portcheck;

// What _FORTIFY_SOURCE makes of poll and ppoll.
STAND_IN int __poll_chk(pollfd* files, nfds_t count, int milliseconds, size_t room);
STAND_IN int __ppoll_chk(pollfd* files, nfds_t count, const timespec* limit, const sigset_t* mask,
                         size_t room);

namespace
{
// Takes and returns the result of a function that gives 0 when its time is up.
template <class Result>
Result NoteIfOver(const char* caller, Nanoseconds duration, Result result)
{
    if (result == 0 && SeesSteadyClock(caller))
    {
        NoteSleep(duration);
    }
    return result;
}

Nanoseconds Measure(const timespec* limit)
{
    return limit ? ToNanoseconds(*limit) : 0;
}

// `wait` sleeps for the time that it is given, and gives 0 if nothing woke it.
template <class Wait>
int SleepFor(const char* caller, const timespec* duration, Wait wait)
{
    const Nanoseconds asked = Measure(duration); // what is left may come back in the same variable
    const Nanoseconds real = SeesSteadyClock(caller) ? ShortenSleep(asked) : asked;
    const timespec shorter = ToTimespec(real);
    return NoteIfOver(caller, std::max<Nanoseconds>(1, asked), wait(real == asked ? duration : &shorter));
}

// A deadline that was worked out from the steady clock means nothing to the kernel. `wait` gets one that is
// as far off on the real clock, and gives `timeIsUp` as its result or in errno if that comes.
template <class Wait>
int WaitUntil(const char* caller, clockid_t clock, const timespec* deadline, int timeIsUp, Wait wait)
{
    if (!deadline || !SeesSteadyClock(caller))
    {
        return wait(deadline);
    }
    const Nanoseconds left =
        std::max<Nanoseconds>(0, Measure(deadline) - GetStart(clock) - PeekAtSteadyClock());
    const timespec realDeadline = ToTimespec(ReadRealClock(clock) + ShortenSleep(left));
    const int result = wait(&realDeadline);
    if ((result == -1 ? errno : result) == timeIsUp)
    {
        NoteSleep(left);
    }
    return result;
}
} // namespace

STAND_IN unsigned sleep(unsigned seconds)
{
    return NoteIfOver(CALLER, seconds * SECOND, SYSTEM(sleep)(seconds));
}

STAND_IN int usleep(useconds_t microseconds)
{
    const timespec duration = ToTimespec(microseconds * MICROSECOND);
    return SleepFor(CALLER, &duration, [](const timespec* real) { return SYSTEM(nanosleep)(real, nullptr); });
}

STAND_IN int nanosleep(const timespec* duration, timespec* rest)
{
    return SleepFor(CALLER, duration, [=](const timespec* real) { return SYSTEM(nanosleep)(real, rest); });
}

STAND_IN int clock_nanosleep(clockid_t clock, int flags, const timespec* time, timespec* rest)
{
    const auto wait = [=](const timespec* real) { return SYSTEM(clock_nanosleep)(clock, flags, real, rest); };
    return (flags & TIMER_ABSTIME) != 0 ? WaitUntil(CALLER, clock, time, 0, wait)
                                        : SleepFor(CALLER, time, wait);
}

STAND_IN int poll(pollfd* files, nfds_t count, int milliseconds)
{
    return NoteIfOver(CALLER, milliseconds * MILLISECOND, SYSTEM(poll)(files, count, milliseconds));
}

int __poll_chk(pollfd* files, nfds_t count, int milliseconds, size_t room)
{
    return NoteIfOver(CALLER, milliseconds * MILLISECOND,
                      SYSTEM(__poll_chk)(files, count, milliseconds, room));
}

STAND_IN int ppoll(pollfd* files, nfds_t count, const timespec* limit, const sigset_t* mask)
{
    return NoteIfOver(CALLER, Measure(limit), SYSTEM(ppoll)(files, count, limit, mask));
}

int __ppoll_chk(pollfd* files, nfds_t count, const timespec* limit, const sigset_t* mask, size_t room)
{
    return NoteIfOver(CALLER, Measure(limit), SYSTEM(__ppoll_chk)(files, count, limit, mask, room));
}

STAND_IN int epoll_wait(int set, epoll_event* events, int room, int milliseconds)
{
    return NoteIfOver(CALLER, milliseconds * MILLISECOND,
                      SYSTEM(epoll_wait)(set, events, room, milliseconds));
}

STAND_IN int epoll_pwait(int set, epoll_event* events, int room, int milliseconds, const sigset_t* mask)
{
    return NoteIfOver(CALLER, milliseconds * MILLISECOND,
                      SYSTEM(epoll_pwait)(set, events, room, milliseconds, mask));
}

STAND_IN int select(int count, fd_set* readable, fd_set* writable, fd_set* failed, timeval* limit)
{
    // Linux counts the limit down.
    const Nanoseconds asked = limit ? ToNanoseconds({limit->tv_sec, limit->tv_usec * MICROSECOND}) : 0;
    return NoteIfOver(CALLER, asked, SYSTEM(select)(count, readable, writable, failed, limit));
}

STAND_IN int pselect(int count, fd_set* readable, fd_set* writable, fd_set* failed, const timespec* limit,
                     const sigset_t* mask)
{
    return NoteIfOver(CALLER, Measure(limit),
                      SYSTEM(pselect)(count, readable, writable, failed, limit, mask));
}

// A condition variable cannot be asked which clock it has, but a date is far larger than an uptime.
STAND_IN int pthread_cond_timedwait(pthread_cond_t* condition, pthread_mutex_t* mutex,
                                    const timespec* deadline)
{
    const clockid_t clock = Measure(deadline) > FIRST_DATE / 2 ? CLOCK_REALTIME : CLOCK_MONOTONIC;
    return WaitUntil(CALLER, clock, deadline, ETIMEDOUT, [=](const timespec* real) {
        return SYSTEM(pthread_cond_timedwait)(condition, mutex, real);
    });
}

STAND_IN int pthread_cond_clockwait(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock,
                                    const timespec* deadline)
{
    return WaitUntil(CALLER, clock, deadline, ETIMEDOUT, [=](const timespec* real) {
        return SYSTEM(pthread_cond_clockwait)(condition, mutex, clock, real);
    });
}

STAND_IN int sem_timedwait(sem_t* semaphore, const timespec* deadline)
{
    return WaitUntil(CALLER, CLOCK_REALTIME, deadline, ETIMEDOUT,
                     [=](const timespec* real) { return SYSTEM(sem_timedwait)(semaphore, real); });
}

STAND_IN int sem_clockwait(sem_t* semaphore, clockid_t clock, const timespec* deadline)
{
    return WaitUntil(CALLER, clock, deadline, ETIMEDOUT,
                     [=](const timespec* real) { return SYSTEM(sem_clockwait)(semaphore, clock, real); });
}
