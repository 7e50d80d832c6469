#pragma once

#include "language/names.h"

namespace accltl::language {

/// Each adds a declaration to the specification, unless it has an error.
void addAutomaton(Context& context, const Declaration& declaration, AutomatonSyntax& syntax);
void addCheck(Context& context, const Declaration& declaration, CheckSyntax& syntax);

} // namespace accltl::language
