#pragma once

#include "language/expression_parser.h"
#include "language/names.h"

namespace accltl::language {

/// Sets the subject and the moment of each atom, or reports that its name means nothing.
void resolveAtoms(Context& context, Expression& expression, Dialect dialect);

/// Whether this is R_pre, R_post or IsBind_M for a relation, query or method of the file.
bool isAtomName(const Names& names, std::string_view name);

} // namespace accltl::language
