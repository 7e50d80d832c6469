#pragma once

#include "model/problem.h"
#include "support/budget.h"

namespace accltl {

/// What one or more further steps have to meet, for the prefix and those steps together to meet the formula. It has
/// no parameters, and the result is added to its store.
FormulaId progressed(const Schema& schema, Formulas& formulas, FormulaId formula, const Path& prefix, Budget& budget);

} // namespace accltl
