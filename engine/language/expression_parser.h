#pragma once

#include "language/tokens.h"

namespace accltl::language {

/// In a query or a dependency, X, F, R and their like are names.
enum class Dialect : std::uint8_t { formula, query };

/// Reads as far as the expression goes. Which operators may stand where is judged later.
Expression parseExpression(Tokens& tokens, Dialect dialect);

/// A name with or without arguments.
Expression parseAtom(Tokens& tokens);

} // namespace accltl::language
