// The headers of this folder are compiled into the student's program, behind workshop.h, at every check.
// So they keep to the C library, which compiles quickly. They only note what they see: Notes.h has the
// meaning of each note, and Judge.cpp gives the verdict.
#pragma once
#include <csignal>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace workshop_probe
{

// One call of OpenGL in the student's file.
struct SCall
{
    const char* name = "";
    int line = 0;
    long long arguments[16] = {}; // whole numbers and addresses
    long long result = 0;

    bool Is(const char* other) const { return std::strcmp(name, other) == 0; }
    bool Has(const char* part) const { return std::strstr(name, part) != nullptr; }
    const char* GetText(int index) const { return reinterpret_cast<const char*>(arguments[index]); }
};

// The call that was begun last.
inline const char* g_lastName = nullptr;
inline int g_lastLine = 0;
inline bool g_isInCall = false;

// Appends "ID LINE TEXT" and a zero byte to the file "journal", at once, since a crash may follow.
inline void Write(const char* id, int line, const char* text)
{
    static std::FILE* const journal = std::fopen("journal", "wb");
    static long bytesLeft = 1 << 20; // the program may loop for ever
    if (journal != nullptr && bytesLeft > 0)
    {
        bytesLeft -= std::fprintf(journal, "%s %d %s%c", id, line, text, 0);
        std::fflush(journal);
    }
}

// The same with a format, and only for the first note of each id.
inline void Note(const char* id, int line, const char* format, ...)
{
    static const char* seen[64] = {};
    const char** slot = seen;
    for (; *slot != nullptr; ++slot)
    {
        if (std::strcmp(*slot, id) == 0)
        {
            return;
        }
    }
    *slot = id;
    char text[4096];
    std::va_list arguments;
    va_start(arguments, format);
    std::vsnprintf(text, sizeof(text), format, arguments);
    va_end(arguments);
    Write(id, line, text);
}

// After a fault, what follows is only its echo.
[[noreturn]] inline void Stop()
{
    std::_Exit(1);
}

inline void NoteCrash(int signal)
{
    if (g_lastName != nullptr)
    {
        Note("crash", g_lastLine, g_isInCall ? "That was inside %s." : "Its last call of OpenGL was %s.",
             g_lastName);
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

} // namespace workshop_probe
