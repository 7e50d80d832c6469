#pragma once

#include "language/expression_parser.h"
#include "language/names.h"

namespace accltl::language {

/// Sets the subject and the moment of each atom, or reports that its name means nothing.
void resolveAtoms(Context& context, Expression& expression, Dialect dialect);

} // namespace accltl::language
