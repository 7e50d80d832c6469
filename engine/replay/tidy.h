#pragma once

#include "model/problem.h"
#include "support/budget.h"

namespace accltl {

/// A witness without the steps and rows that it does not need, and with its invented values named after their types
/// in order of appearance. It never throws Exhausted: once the budget ends, it keeps what is left.
Path tidied(const Problem& problem, Path witness, Budget& budget);

} // namespace accltl
