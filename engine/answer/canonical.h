#pragma once

#include "answer/chase.h"

namespace accltl::answering {

/// An alternative of the query, frozen into hidden rows, with its answer and all that is known at the start.
struct CanonicalInstance {
    Chase chase;
    /// The value of each variable of the target.
    Tuple assignment;
    /// The row of each atom of the alternative.
    std::vector<Tuple> rows;
};

CanonicalInstance canonicalInstance(const Theory& theory, const Target& target, Budget& budget);

/// Whether the known rows alone break an equality dependency.
bool knownRowsConflict(const Theory& theory, Budget& budget);

} // namespace accltl::answering
