#pragma once
#include <functional>
#include <string_view>

namespace chapter3
{

// Prints a message for the user, and a newline, to stderr. Safe to call from any thread.
// It may quote a file, so control characters but tabs and line ends are spelled out, as in \x1B.
void Log(std::string_view message);

// Sends messages somewhere else. An empty function restores stderr.
void SetLogSink(std::function<void(std::string_view)> sink);

} // namespace chapter3
