#pragma once

#include "ltlf/trail.h"

#include <queue>

namespace accltl::ltlf {

/// The search for a trace in the way of IC3: it finds short traces, and proofs that do not visit every state.
class Frames {
public:
    Frames(Stepper& stepper, Budget& budget) : stepper_(stepper), budget_(budget), lease_(budget), trail_(budget) {}

    /// What was learnt is kept: it stays true as long as requirements are only added.
    void restart(const State& first);
    /// Deals with one state. Returns a trace if that completed one.
    std::optional<Trace> advance();
    /// Whether it is proved that there is no trace.
    bool refuted() const { return refuted_; }

private:
    /// A level is a number of further steps. No state with all of a core here can end within that many.
    struct Frame {
        /// Forbids the cores of this level and of all higher ones.
        int guard = 0;
        std::vector<State> cores;
    };

    /// Find an end within `level` further steps of a state on the trail, or show that there is none.
    struct Task {
        std::size_t level = 0;
        std::size_t place = 0;
        /// The lowest level comes first, and then the latest state.
        bool operator<(const Task& other) const {
            return level != other.level ? level > other.level : place < other.place;
        }
    };

    void deepen();
    bool mayEnd(const State& state, std::size_t level);
    std::optional<std::size_t> blockedUpTo(const State& state, std::size_t level);
    std::size_t learn(State core, std::size_t level);
    void block(State core, std::size_t level);

    Stepper& stepper_;
    Budget& budget_;
    Lease lease_;
    Trail trail_;
    std::vector<Frame> frames_;
    std::priority_queue<Task> tasks_;
    bool refuted_ = false;
};

} // namespace accltl::ltlf
