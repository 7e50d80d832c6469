#pragma once

#include "automata/a_automaton.h"
#include "stages/skeleton.h"

namespace accltl {

/// An edge that an explicit step has taken. Repeating that access takes it again, until one of its downfalls.
struct Road {
    EdgeId edge;
    /// The stage that the step ended.
    std::size_t stage = 0;
};

/// A stage, as the automaton sees it.
struct Leg {
    /// They connect the states of the loop phase strongly.
    std::vector<Road> roads;
    std::vector<EdgeId> loops;
    EdgeId step;
};

using Itinerary = std::vector<Leg>;

Skeleton skeletonOf(const Itinerary& itinerary, const AAutomaton& automaton);

/// Each state that the roads lead to, with the last road of a shortest way there; none for the start.
std::map<StateId, const Road*> reachedByRoads(StateId start, const std::vector<Road>& roads,
                                              const AAutomaton& automaton);

} // namespace accltl
