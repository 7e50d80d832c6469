#pragma once

#include "datalog/pieces.h"

namespace accltl::datalog {

/// All that the rest of a derivation can see of one part of it.
struct Summary {
    /// Its variables are numbered in order of appearance.
    Tuple head;
    /// What it asks of the globals: each on the left equals the least symbol of its class. In order.
    std::vector<Equality> globals;
    /// In order.
    std::vector<Number> pieces;
    /// A bit for the shape of each piece without needs, which rules out most pairs in `subsumes` at once.
    std::uint64_t signature = 0;
};

/// Whether `general` can stand wherever `specific` can, and adds no match there that `specific` would not.
bool subsumes(const Summary& general, const Summary& specific, Pieces& pieces);

} // namespace accltl::datalog
