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
    constexpr int reserve = 15 * hugePage;
    mallopt(M_MMAP_THRESHOLD, reserve + hugePage);
    mallopt(M_TRIM_THRESHOLD, 4 * reserve);
    auto* const block = static_cast<char*>(std::malloc(reserve));
    if (block == nullptr)
        return nullptr;
    const std::size_t lead = hugePage - reinterpret_cast<std::uintptr_t>(block) % hugePage;
    madvise(block + lead, reserve - hugePage, MADV_HUGEPAGE);
    // The block shrinks to what lies before the first huge page, and later allocations come from the rest.
    return {std::realloc(block, lead), std::free};
#else
    return nullptr;
#endif
}

} // namespace accltl::cli
