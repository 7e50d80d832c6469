#pragma once

#include "automata/a_automaton.h"
#include "datalog/unfolding.h"
#include "stages/patterns.h"

namespace accltl {

struct Feasibility {
    /// The trace of a path through the stages, if there is one.
    std::optional<datalog::Instance> trace;
    /// Otherwise, what stood in the way. With none, the rules alone cannot derive the goal.
    std::vector<Prohibition> blockers;
};

/// Whether some path goes through these stages.
Feasibility feasibilityOf(const Skeleton& skeleton, AAutomaton& automaton, const Catalogue& catalogue, Budget& budget);

} // namespace accltl
