#include "System.h"

#include <cerrno>
#include <fcntl.h>
#include <io.h>
#include <libchapter3/base/HugePages.h>
#include <sys/stat.h>
#include <windows.h>

namespace chapter3
{
namespace
{
HMODULE FindModule(const void* address)
{
    HMODULE module = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       static_cast<LPCWSTR>(address), &module);
    return module;
}
} // namespace

std::FILE* OpenNewFile(const std::filesystem::path& path)
{
    // The _wfopen of msvcrt.dll, which MinGW links, has no "x" mode.
    const int descriptor =
        _wopen(path.c_str(), _O_CREAT | _O_EXCL | _O_WRONLY | _O_BINARY, _S_IREAD | _S_IWRITE);
    if (descriptor < 0)
    {
        return nullptr;
    }
    std::FILE* file = _fdopen(descriptor, "wb");
    if (file == nullptr)
    {
        _close(descriptor);
    }
    return file;
}

void PreparePipe(std::FILE* stream, bool /*isForWriting*/)
{
    _setmode(_fileno(stream), _O_BINARY);
}

bool MeansReaderHasGone(int error)
{
    // The C runtime turns "the pipe is being closed" into EINVAL.
    return error == EPIPE || error == EINVAL;
}

// Windows keeps its large pages for users with a special privilege.
void PreferHugePages(void* /*memory*/, std::size_t /*byteCount*/) {}
void DropHugePages(void* /*memory*/, std::size_t /*byteCount*/) {}

bool IsInOwnModule(const void* address)
{
    return FindModule(address) == FindModule(reinterpret_cast<const void*>(&IsInOwnModule));
}

std::filesystem::path GetProgramFolder()
{
    constexpr DWORD LONGEST_PATH = 32768;
    std::wstring name(LONGEST_PATH, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), LONGEST_PATH));
    return std::filesystem::path(name).parent_path();
}

} // namespace chapter3
