#pragma once
#include <atomic>
#include <span>

// The functions that the library stands in for, and the way to the driver's own.
namespace portcheck
{

// Another library's constructor may call OpenGL before ours has run, so all tables are constants.
struct SCommand
{
    const char* name;
    unsigned lackBits; // the targets that lack it
    bool mayChangeState;
    std::atomic<void*> driverFunction = nullptr;
    std::atomic<void*> osMesaFunction = nullptr; // OSMesa has entry points apart from the system's
};

// Both are generated. The commands are sorted by name.
std::span<SCommand> GetCommands();
void* GetWrapper(const SCommand& command);

// Returns nullptr if the function has no wrapper.
SCommand* FindCommand(const char* name);

// The C library's dlsym, which ours hides.
using Dlsym = void* (*)(void* handle, const char* name);
Dlsym GetSystemDlsym();

// What the name would mean without this library; nullptr if no loaded library exports it.
void* FindExport(const char* name);

// Makes the wrapper call this function, unless it has one already.
void AdoptDriverFunction(SCommand& command, void* function);

// The function that the wrapper must call, in the current context. It may be a stub that does nothing.
// If there is none, the first returns nullptr and the second ends the program, as the dynamic linker would.
void* TryGetDriverFunction(SCommand& command);
void* GetDriverFunction(SCommand& command);

// For calls of our own: through the wrappers, they would count as the program's.
template <class Signature>
class CDriverFunction;

template <class Result, class... Parameters>
class CDriverFunction<Result(Parameters...)>
{
public:
    constexpr explicit CDriverFunction(const char* name)
        : m_name(name)
    {
    }

    // Does nothing if the driver lacks the function.
    Result operator()(Parameters... arguments)
    {
        if (!m_command) [[unlikely]]
        {
            m_command = FindCommand(m_name);
        }
        const auto function = reinterpret_cast<Result (*)(Parameters...)>(TryGetDriverFunction(*m_command));
        return function ? function(arguments...) : Result();
    }

private:
    const char* m_name;
    std::atomic<SCommand*> m_command = nullptr;
};

} // namespace portcheck
