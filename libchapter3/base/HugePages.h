#pragma once
#include <cstddef>

namespace chapter3
{

constexpr std::size_t HUGE_PAGE_BYTES = 2 << 20;

// A hint for memory that is about to be filled: one page fault for every 2 MiB instead of 512.
void PreferHugePages(void* memory, std::size_t byteCount);
// For whole huge pages that are about to be freed. glibc would keep them for the thread that had them.
void DropHugePages(void* memory, std::size_t byteCount);

} // namespace chapter3
