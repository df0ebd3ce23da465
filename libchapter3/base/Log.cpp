#include "Log.h"

#include <iostream>
#include <mutex>
#include <string>

namespace chapter3
{
namespace
{
std::mutex g_logMutex;
std::function<void(std::string_view)> g_logSink;
} // namespace

void Log(std::string_view message)
{
    const std::lock_guard lock(g_logMutex);
    if (g_logSink)
    {
        g_logSink(message);
    }
    else
    {
        std::cerr << std::string(message) + '\n';
    }
}

void SetLogSink(std::function<void(std::string_view)> sink)
{
    const std::lock_guard lock(g_logMutex);
    g_logSink = std::move(sink);
}

} // namespace chapter3
