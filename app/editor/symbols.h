#pragma once

#include "language/reader.h"

#include <QString>

namespace accltl {

/// "relation", "method", in the user's language.
QString nameOf(SymbolKind kind);

/// The use or the declaration of a name that a position is in, or at the end of.
std::optional<Reference> referenceAt(const Reading& reading, Position position);

/// The name of the symbol, or of the column, where it is declared.
Span definitionOf(const Reading& reading, const Reference& reference);

} // namespace accltl
