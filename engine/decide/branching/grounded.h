#pragma once

#include "model/formula.h"
#include "support/budget.h"

namespace accltl::branching {

/// The formula with its first step, its EX and its AX confined to steps that bind only known values.
FormulaId overGroundedSteps(const Schema& schema, Formulas& formulas, FormulaId root, Budget& budget);

} // namespace accltl::branching
