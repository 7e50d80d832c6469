#pragma once

#include "ltlf/trail.h"

namespace accltl::ltlf {

/// Depth-first search for a trace. It takes two SAT calls a step, however long the trace is.
class Dive {
public:
    Dive(Stepper& stepper, Budget& budget) : stepper_(stepper), trail_(budget) {}

    void restart(const State& first);
    /// Makes one move, forward or back. Returns a trace if that completed one.
    std::optional<Trace> advance();
    /// Whether it is proved that there is no trace.
    bool refuted() const { return depth() == 0; }
    std::size_t depth() const { return trail_.size(); }

private:
    Stepper& stepper_;
    Trail trail_;
    /// Forbids the states on the trail, and the dead ends.
    int visited_ = 0;
    bool arrived_ = true;
};

} // namespace accltl::ltlf
