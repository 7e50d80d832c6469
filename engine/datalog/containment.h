#pragma once

#include "datalog/unfolding.h"

namespace accltl::datalog {

struct Containment {
    /// A database on which the program derives its goal and no pattern matches. Without one, containment holds.
    std::optional<Instance> counterexample;
    /// The patterns that ruled out some derivation.
    std::set<Number> blockers;
};

/// Decides whether the program is contained in the union of its patterns. It wakes the patterns that it needs.
Containment decideContainment(Program& program, Budget& budget);

} // namespace accltl::datalog
