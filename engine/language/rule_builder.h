#pragma once

#include "language/names.h"

namespace accltl::language {

/// Each adds a declaration to the specification, unless it has an error.
void addConstraint(Context& context, const Declaration& declaration, ConstraintSyntax& syntax);
void addDependency(Context& context, const Declaration& declaration, DependencySyntax& syntax);

} // namespace accltl::language
