#pragma once

#include "language/names.h"

namespace accltl::language {

/// How many atoms and arguments a file may gain by multiplying out its sentences and queries.
inline constexpr std::size_t mostExpansion = 1'000'000;

/// Of nodes that are one atom, one comparison or one quantifier with its body. Both give nothing after an error.
std::optional<Sentence> buildSentence(Context& context, const Expression& expression, std::span<const Node> nodes);
std::optional<Query> buildQuery(Context& context, const Declaration& declaration, const QuerySyntax& syntax);

} // namespace accltl::language
