#include "System.h"

#include <cerrno>
#include <csignal>
#include <dlfcn.h>
#include <libchapter3/base/HugePages.h>
#include <memory>
#include <sys/mman.h>

namespace chapter3
{

std::FILE* OpenNewFile(const std::filesystem::path& path)
{
    return std::fopen(path.c_str(), "wbx");
}

void PreparePipe(std::FILE* /*stream*/, bool isForWriting)
{
    if (isForWriting)
    {
        std::signal(SIGPIPE, SIG_IGN);
    }
}

bool MeansReaderHasGone(int error)
{
    return error == EPIPE;
}

void PreferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t byteCount)
{
#ifdef MADV_HUGEPAGE // Linux alone
    if (std::align(HUGE_PAGE_BYTES, HUGE_PAGE_BYTES, memory, byteCount) != nullptr)
    {
        madvise(memory, byteCount - byteCount % HUGE_PAGE_BYTES, MADV_HUGEPAGE);
    }
#endif
}

void DropHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t byteCount)
{
#ifdef MADV_HUGEPAGE
    madvise(memory, byteCount, MADV_DONTNEED);
#endif
}

bool IsInOwnModule(const void* address)
{
    Dl_info own{};
    Dl_info other{};
    return dladdr(reinterpret_cast<const void*>(&IsInOwnModule), &own) != 0 && dladdr(address, &other) != 0 &&
           own.dli_fbase == other.dli_fbase;
}

std::filesystem::path GetProgramFolder()
{
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

} // namespace chapter3
