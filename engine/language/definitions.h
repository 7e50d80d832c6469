#pragma once

#include "language/names.h"

namespace accltl::language {

/// Makes the queries and the named formulas, each after those that it uses.
void buildDefinitions(Context& context, Syntax& syntax);

} // namespace accltl::language
