// A child that is given an environment of its own, or none, would go unwatched. These put portcheck's
// variables back. They allocate on the stack alone, since they may run between vfork and exec.
#include "Commands.h"
#include "Recorder.h"

#include <algorithm>
#include <alloca.h>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <dlfcn.h>
#include <spawn.h>
#include <unistd.h>
#include <utility>

#define STAND_IN extern "C" [[gnu::visibility("default")]]
#define SYSTEM(name) reinterpret_cast<decltype(&::name)>(portcheck::GetSystemDlsym()(RTLD_NEXT, #name))

namespace
{
using List = char* const*;

// Calls `start` with the environment that the child must get: this very one, if it lacks nothing.
template <class Start>
auto WithSettings(List environment, Start start)
{
    char* settings = portcheck::GetJournal().settings;
    size_t count = 0;
    while (environment && environment[count])
    {
        ++count;
    }
    size_t room = count + 1;
    for (const char* setting = settings; *setting; setting += std::strlen(setting) + 1)
    {
        ++room;
    }
    auto** mended = static_cast<char**>(alloca(room * sizeof(char*)));
    std::fill(std::copy_n(environment, count, mended), mended + room, nullptr);
    bool isChanged = false;
    for (char* setting = settings; *setting; setting += std::strlen(setting) + 1)
    {
        const size_t nameSize = std::strcspn(setting, "=") + 1;
        char** variable = std::find_if(mended, mended + room, [&](const char* other) {
            return !other || std::strncmp(other, setting, nameSize) == 0;
        });
        if (!*variable)
        {
            *variable = setting;
            isChanged = true;
        }
        else if (portcheck::IsList(setting) && !std::strstr(*variable, setting + nameSize))
        {
            auto* joined = static_cast<char*>(alloca(std::strlen(setting) + std::strlen(*variable) + 1));
            stpcpy(stpcpy(stpcpy(joined, setting), ":"), *variable + nameSize);
            *variable = joined;
            isChanged = true;
        }
    }
    return start(isChanged ? mended : environment);
}

// For the functions that start a shell with `environ`, and reach none of ours.
template <class Start>
auto WithSettingsInEnviron(Start start)
{
    return WithSettings(environ, [&](List environment) {
        if (environment == environ)
        {
            return start();
        }
        char** programsOwn = std::exchange(environ, const_cast<char**>(environment));
        const auto result = start();
        environ = programsOwn;
        return result;
    });
}

// Calls `start` with the arguments up to their null, after which it may take more.
template <class Start>
int WithArguments(const char* first, va_list rest, Start start)
{
    va_list copy;
    va_copy(copy, rest);
    size_t count = 1;
    for (const char* argument = first; argument; argument = va_arg(copy, const char*))
    {
        ++count;
    }
    auto** arguments = static_cast<char**>(alloca(count * sizeof(char*)));
    for (size_t i = 0; i < count; ++i)
    {
        arguments[i] = i == 0 ? const_cast<char*>(first) : va_arg(rest, char*);
    }
    const int result = start(arguments, copy);
    va_end(copy);
    return result;
}
} // namespace

STAND_IN int execve(const char* path, List arguments, List environment) noexcept
{
    return WithSettings(environment, [=](List mended) { return SYSTEM(execve)(path, arguments, mended); });
}

STAND_IN int execvpe(const char* name, List arguments, List environment) noexcept
{
    return WithSettings(environment, [=](List mended) { return SYSTEM(execvpe)(name, arguments, mended); });
}

STAND_IN int fexecve(int file, List arguments, List environment) noexcept
{
    return WithSettings(environment, [=](List mended) { return SYSTEM(fexecve)(file, arguments, mended); });
}

STAND_IN int execv(const char* path, List arguments) noexcept
{
    return execve(path, arguments, environ);
}

STAND_IN int execvp(const char* name, List arguments) noexcept
{
    return execvpe(name, arguments, environ);
}

STAND_IN int execl(const char* path, const char* first, ...) noexcept
{
    va_list rest;
    va_start(rest, first);
    const int result =
        WithArguments(first, rest, [=](List arguments, va_list) { return execv(path, arguments); });
    va_end(rest);
    return result;
}

STAND_IN int execlp(const char* name, const char* first, ...) noexcept
{
    va_list rest;
    va_start(rest, first);
    const int result =
        WithArguments(first, rest, [=](List arguments, va_list) { return execvp(name, arguments); });
    va_end(rest);
    return result;
}

STAND_IN int execle(const char* path, const char* first, ...) noexcept
{
    va_list rest;
    va_start(rest, first);
    const int result = WithArguments(first, rest, [=](List arguments, va_list last) {
        return execve(path, arguments, va_arg(last, List));
    });
    va_end(rest);
    return result;
}

STAND_IN int posix_spawn(pid_t* child, const char* path, const posix_spawn_file_actions_t* actions,
                         const posix_spawnattr_t* attributes, List arguments, List environment)
{
    return WithSettings(environment, [=](List mended) {
        return SYSTEM(posix_spawn)(child, path, actions, attributes, arguments, mended);
    });
}

STAND_IN int posix_spawnp(pid_t* child, const char* name, const posix_spawn_file_actions_t* actions,
                          const posix_spawnattr_t* attributes, List arguments, List environment)
{
    return WithSettings(environment, [=](List mended) {
        return SYSTEM(posix_spawnp)(child, name, actions, attributes, arguments, mended);
    });
}

STAND_IN int system(const char* command)
{
    return WithSettingsInEnviron([=] { return SYSTEM(system)(command); });
}

STAND_IN FILE* popen(const char* command, const char* mode)
{
    return WithSettingsInEnviron([=] { return SYSTEM(popen)(command, mode); });
}
