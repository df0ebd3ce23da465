#include "Console.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace portcheck
{

void Complain(const std::string& message)
{
    std::fprintf(stderr, "portcheck: %s\n", message.c_str());
}

void Print(const std::string& text)
{
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
    {
        throw std::system_error(errno, std::generic_category(), "cannot write to stdout");
    }
}

} // namespace portcheck
