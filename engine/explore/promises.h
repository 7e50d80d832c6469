#pragma once

#include "model/problem.h"

#include <vector>

namespace accltl {

/// The formulas that keep further steps true to the exact and idempotent accesses of a prefix. `schema` has the rows of
/// the prefix as facts and its values as constants; it gains columns and inputs that the formulas speak of.
std::vector<FormulaId> keepPromises(Schema& schema, Formulas& formulas, const Path& prefix);

/// A path of such a schema as a path of the original one.
Path withoutMarks(const Schema& original, Path path);

} // namespace accltl
