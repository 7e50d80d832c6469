#pragma once

#include "language/names.h"

namespace accltl::language {

/// Where a formula stands, which settles the temporal operators that it may have.
enum class Logic : std::uint8_t { any, linear, branching, guard };

/// Makes the queries and the named formulas, each after those that it uses.
void buildDefinitions(Context& context, Syntax& syntax);

/// A formula that stands outside the definitions, once those are built. Nothing after an error.
std::optional<FormulaId> buildFormula(Context& context, Expression& expression, Logic logic);

} // namespace accltl::language
