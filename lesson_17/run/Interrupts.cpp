#include "Interrupts.h"

#include <SDL_events.h>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <libchapter3/base/Log.h>

namespace earth
{
namespace
{
std::atomic<bool> g_isInterrupted = false;
std::mutex g_writing;

// A signal's handler may do little more than set a flag, so a thread does the rest.
void Watch(const std::future<void>& end)
{
    const auto endsWithin = [&](int milliseconds) {
        return end.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };
    while (!g_isInterrupted)
    {
        if (endsWithin(100))
        {
            return;
        }
    }
    SDL_Event quit{.type = SDL_QUIT};
    SDL_PushEvent(&quit);
    if (!endsWithin(500))
    {
        g_writing.lock(); // for good
        chapter3::Log("lesson_17: interrupted");
        std::_Exit(EXIT_FAILURE);
    }
}
} // namespace

CInterruptWatch::CInterruptWatch()
    : m_watcher(std::async(std::launch::async, Watch, m_end.get_future()))
{
    for (const int number : {SIGINT, SIGTERM})
    {
        std::signal(number, [](int) { g_isInterrupted = true; });
    }
}

CInterruptWatch::~CInterruptWatch()
{
    m_end.set_value();
}

bool CInterruptWatch::IsInterrupted()
{
    return g_isInterrupted;
}

std::unique_lock<std::mutex> CInterruptWatch::HoldOff()
{
    return std::unique_lock(g_writing);
}

} // namespace earth
