#include "HugePages.h"

#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace chapter3
{

void PreferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t byteCount)
{
#ifdef MADV_HUGEPAGE
    if (std::align(HUGE_PAGE_BYTES, HUGE_PAGE_BYTES, memory, byteCount) != nullptr)
    {
        madvise(memory, byteCount - byteCount % HUGE_PAGE_BYTES, MADV_HUGEPAGE);
    }
#endif
}

} // namespace chapter3
