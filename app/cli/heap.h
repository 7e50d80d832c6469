#pragma once

#include <memory>

namespace accltl::cli {

/// Sets the C library's heap up for a short life, in which page faults can cost more than the work itself: freed memory
/// is used again rather than given back, and the first megabytes lie on huge pages where the system offers them.
/// It is only advice. The result keeps the heap aligned, and has to outlive the work.
std::shared_ptr<void> prepareHeap();

} // namespace accltl::cli
