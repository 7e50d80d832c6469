#pragma once

#include "language/diagnostics.h"
#include "language/syntax.h"

namespace accltl::language {

/// Reports at most one syntax error for each declaration, and goes on with the next. The text must outlive the result.
Syntax parseFile(std::string_view text, Diagnostics& diagnostics);

/// A text that is one formula and nothing else.
std::optional<Expression> parseFormula(std::string_view text, Respellings& respellings, Diagnostics& diagnostics);

} // namespace accltl::language
