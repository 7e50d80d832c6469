#pragma once

#include "ltlf/stepper.h"

namespace accltl::ltlf {

/// The states that a search has reached from the first, each with the way there.
class Trail {
public:
    explicit Trail(Budget& budget) : lease_(budget) {}

    /// Leaves only the first state, which has the number 0.
    void restart(State first);
    /// Follows a move that does not end the trace, and returns the number of the state that it leads to.
    std::size_t extend(std::size_t from, Move move);
    /// Forgets the latest state.
    void retreat();

    std::size_t size() const { return places_.size(); }
    const State& operator[](std::size_t place) const { return places_[place].state; }
    /// The letters up to a state, and then one more.
    Trace traceThrough(std::size_t place, Letter ending) const;

private:
    struct Place {
        State state;
        std::size_t from = 0;
        Letter letter;

        std::size_t bytes() const { return 2 * sizeof(Place) + sizeof(Wire) * (state.capacity() + letter.capacity()); }
    };

    void add(Place place);

    Lease lease_;
    std::vector<Place> places_;
};

} // namespace accltl::ltlf
