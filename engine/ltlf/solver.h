#pragma once

#include "ltlf/dive.h"
#include "ltlf/frames.h"

namespace accltl::ltlf {

/// Satisfiability of propositional LTL on finite, non-empty traces. Requirements may be added between calls, and a
/// later call gains from the earlier ones. After Exhausted is thrown, the solver is of no further use.
class Solver {
public:
    Solver(Circuit& circuit, Budget& budget);

    /// The formula holds at the first step.
    void require(Wire formula);
    /// The formula holds at every step.
    void requireAlways(Wire formula) { stepper_.requireAlways(formula); }

    /// A trace that meets all requirements, or nothing once it is proved that there is none.
    std::optional<Trace> solve();

private:
    Circuit& circuit_;
    Budget& budget_;
    Stepper stepper_;
    Frames frames_;
    Dive dive_;
    State first_;
};

} // namespace accltl::ltlf
