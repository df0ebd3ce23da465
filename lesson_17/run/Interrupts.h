#pragma once
#include <future>
#include <mutex>

namespace earth
{

// While this lives, Ctrl-C and SIGTERM close the window. Loading a map or waiting for a pipe cannot be
// stopped, so a program that has not ended half a second later is ended, with status 1.
class CInterruptWatch
{
public:
    CInterruptWatch();
    ~CInterruptWatch();
    CInterruptWatch(const CInterruptWatch&) = delete;
    CInterruptWatch& operator=(const CInterruptWatch&) = delete;

    static bool IsInterrupted();
    // Hold this while a file is written, and the program is not ended in the middle of it.
    static std::unique_lock<std::mutex> HoldOff();

private:
    std::promise<void> m_end;
    std::future<void> m_watcher;
};

} // namespace earth
