#pragma once

#include "design/prospects.h"
#include "model/problem.h"
#include "support/budget.h"

namespace accltl {

/// Tries the plainest witnesses of the problem `relevant M to Q grounded`, and returns the first that replays.
/// The method is one of the query's feeders. Finding nothing proves nothing.
std::optional<Path> sketchWitness(const Problem& problem, const Query& query, const Prospects& prospects,
                                  MethodId method, Budget& budget);

} // namespace accltl
