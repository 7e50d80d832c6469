#pragma once

#include "decide/result.h"

#include <functional>

namespace accltl {

/// Decides the checks on up to `jobs` threads (0 is one for each core), each within its own budget of `limits`.
/// Results are delivered in the order of `checks`, as early as that allows, from any thread but never two at a time.
void decideAll(const Specification& specification, const std::vector<CheckId>& checks, const Limits& limits,
               unsigned jobs, const std::function<void(CheckId, Result)>& deliver);

} // namespace accltl
