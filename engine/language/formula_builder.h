#pragma once

#include "language/names.h"

namespace accltl::language {

/// Where a formula stands, which settles the temporal operators that it may have.
enum class Logic : std::uint8_t { any, linear, branching, guard };

/// Nothing if the expression nests too deeply. Its atoms have been resolved, and the definitions that it uses built.
std::optional<Traits> traitsOf(Context& context, const Expression& expression, bool isDefinition);
/// The same must hold here. Nothing after an error.
std::optional<FormulaId> assembleFormula(Context& context, const Expression& expression);

/// A formula that stands outside the definitions, once those are built. Nothing after an error.
std::optional<FormulaId> buildFormula(Context& context, Expression& expression, Logic logic);

} // namespace accltl::language
