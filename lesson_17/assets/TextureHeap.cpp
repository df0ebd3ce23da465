#include "TextureHeap.h"

#include <cstdlib>
#include <libchapter3/base/HugePages.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace earth
{

void PrepareHeapForTextures()
{
#ifdef __GLIBC__
    constexpr int RESERVE_BYTES = 128 << 20;
    constexpr int GLIBC_DEFAULT_MMAP_MAX = 65536;
    // The block must come from the heap proper, not from a mapping of its own, and stay there when
    // it is freed. Later requests are then cut from it.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVE_BYTES);
    void* block = std::malloc(RESERVE_BYTES);
    mallopt(M_MMAP_MAX, GLIBC_DEFAULT_MMAP_MAX);
    if (block != nullptr)
    {
        chapter3::PreferHugePages(block, RESERVE_BYTES);
    }
    std::free(block);
#endif
}

} // namespace earth
