#pragma once

#include "language/names.h"

namespace accltl::language {

/// Makes the types, relations, methods and known values.
void buildSchema(Context& context, Syntax& syntax);

/// The literal as a constant of the type, or nothing after an error.
std::optional<ConstantId> buildConstant(Context& context, const TermSyntax& literal, TypeId type);

/// Once all constants are there: warns of those that differ from another only in ways that cannot be seen.
void warnOfLookalikes(Context& context);

/// Reports it if so many arguments do not fit the symbol's columns.
bool hasRightArity(Context& context, SymbolId symbol, std::size_t arguments, Span place);

} // namespace accltl::language
