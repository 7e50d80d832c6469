#pragma once

#include "answer/answerability.h"
#include "decide/fragment.h"
#include "model/problem.h"
#include "support/budget.h"

#include <optional>
#include <vector>

namespace accltl {

/// Constraints that suffice for "no path".
struct Core {
    std::vector<ConstraintId> constraints;
    /// False if time ran out before each was shown to be needed.
    bool minimal = true;
};

struct PhaseTime {
    Message name;
    Seconds time{};
};

struct Result {
    Verdict verdict = Verdict::unknown;
    /// Why, in a sentence that assumes no knowledge of logic.
    Message reason;
    /// Absent for `answerable`.
    std::optional<Classification> classification;
    /// With `unknown`: the limit that ended the search.
    std::optional<Limit> limit;
    std::vector<Diagnostic> warnings;

    /// Replayed and tidied.
    std::optional<Path> witness;
    std::optional<Tree> tree;
    std::optional<Core> core;
    std::optional<Answerability> answerability;

    Seconds time{};
    std::vector<PhaseTime> phases;
};

} // namespace accltl
