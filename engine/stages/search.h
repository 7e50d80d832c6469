#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <optional>

namespace accltl {

/// Decides a problem by way of its A-automaton, stages and Datalog containment (Section 4).
///
/// It is exact when no binding is tested under negation, no `!=` is negated and there is no functional dependency.
/// Beyond that it solves a relaxation: "no path" is still a proof, but a path may fail to replay.
std::optional<Path> searchByStages(const Problem& problem, Budget& budget);

} // namespace accltl
