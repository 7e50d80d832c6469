#pragma once

#include "model/problem.h"
#include "support/budget.h"

namespace accltl::evaluator {

/// Saves rows and steps of a witness by letting one value do the work of two, and says whether it did. The path is
/// still a witness if this throws Exhausted.
bool fold(const Problem& problem, Path& witness, Budget& budget);

} // namespace accltl::evaluator
