// Arguments and the names of files are UTF-8 here too, since the program's manifest asks for that.
#include "Console.h"
#include "Paths.h"
#include "Process.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cwchar>
#include <fcntl.h>
#include <io.h>
#include <memory>
#include <mutex>
#include <system_error>
#include <windows.h>

namespace portcheck
{
namespace
{
using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

struct SPipe
{
    Handle reader{nullptr, CloseHandle};
    Handle writer{nullptr, CloseHandle};

    explicit SPipe(size_t capacity)
    {
        HANDLE ends[2] = {};
        if (!CreatePipe(&ends[0], &ends[1], nullptr, static_cast<DWORD>(capacity)))
        {
            throw std::system_error(static_cast<int>(GetLastError()), std::system_category(),
                                    "cannot make a pipe");
        }
        reader.reset(ends[0]);
        writer.reset(ends[1]);
    }
};

HANDLE Bequeath(const Handle& handle)
{
    SetHandleInformation(handle.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    return handle.get();
}

// The C runtime splits a command line again. To it, backslashes are special only before a quote.
std::string QuoteWord(const std::string& word)
{
    std::string quoted = "\"";
    size_t backslashes = 0;
    for (const char letter : word)
    {
        quoted.append(letter == '"' ? backslashes + 1 : 0, '\\') += letter;
        backslashes = letter == '\\' ? backslashes + 1 : 0;
    }
    return quoted.append(backslashes, '\\') + '"';
}

// Each NAME=value ends with a zero. The first of a name counts.
std::wstring MakeEnvironment(const std::vector<std::string>& settings)
{
    std::wstring block;
    for (const std::string& setting : settings)
    {
        block += ToPath(setting).native() + L'\0';
    }
    const std::unique_ptr<wchar_t, decltype(&FreeEnvironmentStringsW)> own(GetEnvironmentStringsW(),
                                                                           FreeEnvironmentStringsW);
    for (const wchar_t* variable = own.get(); *variable; variable += std::wcslen(variable) + 1)
    {
        const bool isReplaced =
            std::any_of(settings.begin(), settings.end(), [&](const std::string& setting) {
                return _wcsnicmp(variable, ToPath(setting).c_str(), setting.find('=') + 1) == 0;
            });
        block += isReplaced ? L"" : std::wstring(variable) + L'\0';
    }
    return block + L'\0';
}

// Reads from the command until it has ended, or has passed a limit.
SOutcome Follow(HANDLE process, const SCommand& command, HANDLE output)
{
    const auto start = std::chrono::steady_clock::now();
    SOutcome outcome;
    for (bool hasEnded = false; !outcome.NoteLimit(command, std::chrono::steady_clock::now() - start);)
    {
        char buffer[1 << 16];
        DWORD size = 0;
        if (PeekNamedPipe(output, nullptr, 0, nullptr, &size, nullptr) && size != 0 &&
            ReadFile(output, buffer, sizeof(buffer), &size, nullptr))
        {
            outcome.output.append(buffer, size);
        }
        else if (hasEnded)
        {
            break;
        }
        else
        {
            hasEnded = WaitForSingleObject(process, 5) != WAIT_TIMEOUT;
        }
    }
    return outcome;
}
} // namespace

void PrepareOutput()
{
    _setmode(_fileno(stdout), _O_BINARY);
    // The console outlives us, so it gets its code page back.
    static const UINT oldCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(oldCodePage); });
}

std::FILE* OpenStream(const std::string& path)
{
    return _wfopen(ToPath(path).c_str(), L"wbN");
}

std::optional<SOutcome> RunToEnd(const SCommand& command)
{
    // CreateProcess would look in the current folder first, among the user's files.
    wchar_t program[MAX_PATH] = {};
    const wchar_t* folders = _wgetenv(L"PATH");
    if (SearchPathW(folders ? folders : L"", ToPath(command.words.at(0)).make_preferred().c_str(), L".exe",
                    MAX_PATH, program, nullptr) == 0)
    {
        return std::nullopt;
    }
    std::wstring line;
    for (const std::string& word : command.words)
    {
        line += ToPath(QuoteWord(word) + " ").native();
    }
    // Another thread's command must not inherit these pipes.
    static std::mutex starting;
    std::unique_lock lock(starting);
    // The first has room for all the input, so writing it cannot block.
    SPipe in(command.input.size() + 1);
    SPipe out(1 << 16);
    DWORD size = 0;
    WriteFile(in.writer.get(), command.input.data(), static_cast<DWORD>(command.input.size()), &size,
              nullptr);
    in.writer.reset();

    // Closing the job ends the command and all that it has started, and a crash opens no box.
    const Handle job(CreateJobObjectW(nullptr, nullptr), CloseHandle);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {};
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof(limits));

    STARTUPINFOW start = {sizeof(start)};
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdInput = Bequeath(in.reader);
    start.hStdOutput = start.hStdError = Bequeath(out.writer);
    PROCESS_INFORMATION child = {};
    if (!CreateProcessW(program, line.data(), nullptr, nullptr, TRUE,
                        CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT,
                        MakeEnvironment(command.settings).data(),
                        command.folder.empty() ? nullptr : ToPath(command.folder).c_str(), &start, &child))
    {
        return std::nullopt;
    }
    const Handle process(child.hProcess, CloseHandle);
    AssignProcessToJobObject(job.get(), process.get());
    ResumeThread(child.hThread);
    CloseHandle(child.hThread);
    in.reader.reset();
    out.writer.reset();
    lock.unlock();

    SOutcome outcome = Follow(process.get(), command, out.reader.get());
    TerminateJobObject(job.get(), 1);
    WaitForSingleObject(process.get(), INFINITE);
    if (DWORD status = 1; outcome.ending == Ending::Exited && GetExitCodeProcess(process.get(), &status))
    {
        const bool hasCrashed = status >> 28 == 0xC; // as the codes of exceptions begin
        outcome.ending = hasCrashed ? Ending::Crashed : Ending::Exited;
        outcome.status = static_cast<int>(status);
        outcome.description = hasCrashed ? "crashed" : "exited with status " + std::to_string(status);
    }
    return outcome;
}

} // namespace portcheck
