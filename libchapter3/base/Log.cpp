#include "Log.h"

#include <cstdint>
#include <iostream>
#include <mutex>
#include <string>

namespace chapter3
{
namespace
{
std::mutex g_logMutex;
std::function<void(std::string_view)> g_logSink;

// A terminal would obey these, and the second set too, which UTF-8 writes as C2 80 to C2 9F.
std::string SpellOutControls(std::string_view message)
{
    constexpr std::string_view DIGITS = "0123456789ABCDEF";
    std::string text;
    for (size_t i = 0; i < message.size(); ++i)
    {
        const bool isSecondSet =
            message[i] == '\xC2' && i + 1 < message.size() && (message[i + 1] & 0xE0) == 0x80;
        const auto byte = std::uint8_t(message[isSecondSet ? ++i : i]);
        if (isSecondSet || byte == 0x7F || (byte < ' ' && byte != '\t' && byte != '\n'))
        {
            text += message.substr(i).starts_with("\r\n")
                        ? ""
                        : std::string{'\\', 'x', DIGITS[byte / 16], DIGITS[byte % 16]};
        }
        else
        {
            text += char(byte);
        }
    }
    return text;
}
} // namespace

void Log(std::string_view message)
{
    const std::string text = SpellOutControls(message);
    const std::lock_guard lock(g_logMutex);
    if (g_logSink)
    {
        g_logSink(text);
    }
    else
    {
        std::cerr << text + '\n';
    }
}

void SetLogSink(std::function<void(std::string_view)> sink)
{
    const std::lock_guard lock(g_logMutex);
    g_logSink = std::move(sink);
}

} // namespace chapter3
