#pragma once

#include <cstddef>
#include <functional>

namespace accltl {

/// Calls `work` with each number below `count`, smallest first, on up to `jobs` threads; 0 is one for each core.
/// The caller's thread is one of them. If a call throws, no more are begun, and the exception is passed on.
void forEachInParallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

} // namespace accltl
