#pragma once

#include "diagram/figure.h"

namespace accltl {

/// A placed figure as LaTeX, which compiles on its own and can also be \input into a document that loads TikZ.
/// Nothing if it is too large for TeX.
std::optional<std::string> toTikz(const Figure& figure);

} // namespace accltl
