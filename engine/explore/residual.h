#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <vector>

namespace accltl {

/// Problems of which one has a path exactly if the prefix and one or more further steps make a witness. The prefix
/// breaks no restriction. They are decidable whenever the problem is in a decidable row of Table 1.
std::vector<Problem> residualsOf(const Problem& problem, const Path& prefix, Budget& budget);

/// The prefix, followed by a path of one of its residual problems.
Path resumed(const Schema& schema, Path prefix, Path residualPath);

} // namespace accltl
