#pragma once

#include "language/alternative_builder.h"
#include "language/expression_parser.h"

namespace accltl::language {

/// The atoms and comparisons among some nodes of an expression, in order, or nothing after an error.
/// In a query, a variable needs no quantifier, and the atoms give the head its types.
std::optional<std::vector<Part>> partsOf(Context& context, const Expression& expression, std::span<const Node> nodes,
                                         Dialect dialect, std::span<HeadVariable> head = {});

} // namespace accltl::language
