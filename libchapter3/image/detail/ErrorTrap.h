#pragma once
#include <csetjmp>
#include <cstdio>
#include <stdexcept>

namespace chapter3::detail
{

// The error handlers of libjpeg and libpng must not return, and an exception cannot portably pass
// through C code. So a handler jumps back to Run, which throws from there.
class CErrorTrap
{
public:
    // The jump runs no destructors: `calls` must own nothing while it is inside the library.
    template <class Calls>
    void Run(const Calls& calls)
    {
        if (setjmp(m_return) != 0)
        {
            throw std::runtime_error(m_message);
        }
        calls();
    }

    [[noreturn]] void Fail(const char* message, const char* detail = "")
    {
        std::snprintf(m_message, sizeof(m_message), "%s%s", message, detail);
        std::longjmp(m_return, 1);
    }

private:
    std::jmp_buf m_return;
    char m_message[320] = {};
};

} // namespace chapter3::detail
