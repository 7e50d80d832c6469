#include "cli/heap.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace accltl::cli {

std::shared_ptr<void> prepareHeap() {
#ifdef __GLIBC__
    constexpr int hugePage = 2 << 20;
    constexpr std::size_t smallRun = 256 << 10;
    constexpr int reserve = 15 * hugePage;
    mallopt(M_MMAP_THRESHOLD, reserve + hugePage);
    mallopt(M_TRIM_THRESHOLD, 4 * reserve);
    auto* const block = static_cast<char*>(std::malloc(reserve));
    if (block == nullptr)
        return nullptr;
    // The block shrinks so that later allocations start just before the first huge page: a small run never clears one.
    const std::size_t kept = hugePage - (reinterpret_cast<std::uintptr_t>(block) + smallRun) % hugePage;
    madvise(block + kept + smallRun, reserve - 2 * hugePage, MADV_HUGEPAGE);
    return {std::realloc(block, kept), std::free};
#else
    return nullptr;
#endif
}

} // namespace accltl::cli
