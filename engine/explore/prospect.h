#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <optional>

namespace accltl {

/// Whether a path is a witness, or can be extended to one.
struct Prospect {
    /// `yes` and `no` are proved.
    Verdict verdict = Verdict::unknown;
    /// With `yes`: the steps still to take, replayed after the prefix. None if the prefix is a witness as it is.
    Path continuation;
    /// With `unknown`: the limit that ended the search, or nothing after an internal error.
    std::optional<Limit> limit;
};

/// The prefix may be empty. It never throws.
Prospect prospectOf(const Problem& problem, const Path& prefix, Budget& budget);

} // namespace accltl
