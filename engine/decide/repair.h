#pragma once

#include "model/problem.h"
#include "support/budget.h"

namespace accltl {

/// A witness made from the path of a relaxed problem, if a simple change gives one.
std::optional<Path> repaired(const Problem& problem, const Path& relaxed, Budget& budget);

} // namespace accltl
