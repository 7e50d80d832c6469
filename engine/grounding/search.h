#pragma once

#include "model/problem.h"
#include "support/budget.h"

namespace accltl {

/// What grounding to SAT found out about a problem.
struct Grounded {
    enum class Outcome : std::uint8_t {
        path,           ///< here is one, not yet replayed or tidied
        noPath,         ///< proved
        noneWithinBound ///< more copies may still find one
    };

    Outcome outcome = Outcome::noneWithinBound;
    Path path;
    /// With noneWithinBound: no path has this many steps or fewer.
    std::size_t steps = 0;
};

/// Whether one call of searchByGrounding, with any number of copies, ends in a path or in the proof that there is
/// none. It takes time linear in the problem, and no SAT solving.
bool groundingDecides(const Problem& problem);

/// Looks for a path with a SAT solver (Sections 4.2 and 5.1). Unless groundingDecides, the search is bounded by
/// `copies`: start at 1, and raise it by one, or by a half, after each noneWithinBound. Every path is found at some
/// bound. Throws Exhausted.
Grounded searchByGrounding(const Problem& problem, std::size_t copies, Budget& budget);

/// True if a relaxation of the problem that grounding decides has no path, which proves that the problem has none.
/// False says nothing. Throws Exhausted.
bool refutedByGrounding(const Problem& problem, Budget& budget);

} // namespace accltl
