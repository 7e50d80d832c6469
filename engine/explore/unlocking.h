#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <optional>

namespace accltl {

/// For a relevance problem and a prefix that breaks no restriction: the sentence that a further step meets if it
/// carries on a chain of unlocked steps from an access in the prefix. Nothing if no such chain reaches the prefix's
/// end. `constants` holds those of the problem, and every value of the prefix.
std::optional<Sentence> carriesOnUnlocking(const Problem& problem, const Path& prefix, const Constants& constants,
                                           Budget& budget);

} // namespace accltl
