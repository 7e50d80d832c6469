#pragma once

#include "automata/a_automaton.h"

namespace accltl {

/// An accepting run of the automaton on a path.
struct Run {
    /// One for each step, with only that step's method in its guard. None if the path is no witness.
    std::vector<AEdge> edges;
    /// The values that make the path a witness.
    Row parameters;
};

Run runOn(AAutomaton& automaton, const Path& witness, Budget& budget);

} // namespace accltl
