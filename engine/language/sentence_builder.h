#pragma once

#include "language/names.h"

namespace accltl::language {

/// Of nodes that are one atom, one comparison or one quantifier with its body. Both give nothing after an error.
std::optional<Sentence> buildSentence(Context& context, const Expression& expression, std::span<const Node> nodes);
std::optional<Query> buildQuery(Context& context, const Declaration& declaration, const QuerySyntax& syntax);

/// The number of its atoms and terms.
std::size_t sizeOf(const Sentence& sentence);

} // namespace accltl::language
