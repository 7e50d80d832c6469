// The search never enters a state that has all the obligations of one it has seen. At a dead end it forbids the
// unsatisfiable core, which stands for many states. When it has backed out of the first state, no forbidden state can
// end the trace and each leads only to forbidden ones: that proves that there is no trace.

#include "ltlf/dive.h"

#include <utility>

namespace accltl::ltlf {

void Dive::restart(const State& first) {
    if (visited_ != 0)
        stepper_.retire(std::exchange(visited_, 0));
    trail_.restart(first);
    arrived_ = true;
}

std::optional<Trace> Dive::advance() {
    if (visited_ == 0)
        visited_ = stepper_.newGuard();
    const std::size_t place = trail_.size() - 1;
    const State& state = trail_[place];
    if (std::exchange(arrived_, false)) {
        if (stepper_.canMove(state, stepper_.ending()))
            return trail_.traceThrough(place, stepper_.move(state).letter);
        stepper_.forbid(visited_, state);
    }
    if (stepper_.canMove(state, visited_)) {
        trail_.extend(place, stepper_.move(state));
        arrived_ = true;
    } else {
        if (const State core = stepper_.core(state); core != state)
            stepper_.forbid(visited_, core);
        trail_.retreat();
    }
    return std::nullopt;
}

} // namespace accltl::ltlf
