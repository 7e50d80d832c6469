#pragma once

#include "stages/nogoods.h"

namespace accltl {

/// Where a run stands, leaving its data aside.
struct Standing {
    StateId state;
    /// The queries that are taken to have become true, in order.
    std::vector<ConjunctionId> fallen;
    Nogoods::Progress progress;
    auto operator<=>(const Standing&) const = default;
};

/// Searches the automaton alone for a way to acceptance.
class Lookahead {
public:
    Lookahead(AAutomaton& automaton, Nogoods& nogoods, Budget& budget)
        : automaton_(automaton), nogoods_(nogoods), budget_(budget), lease_(budget) {}

    /// The standing after an edge, unless one of its guard's downfalls has come or it completes a nogood.
    std::optional<Standing> after(Standing standing, EdgeId edge);
    /// The fewest steps to an accepting state, if one can be reached.
    std::optional<std::size_t> distance(const Standing& start);

private:
    std::optional<std::size_t> search(const Standing& start);

    AAutomaton& automaton_;
    Nogoods& nogoods_;
    Budget& budget_;
    Lease lease_;
    std::map<Standing, std::optional<std::size_t>> distances_;
    std::size_t lessonsSeen_ = 0;
};

bool hasFallen(const Guard& guard, const std::vector<ConjunctionId>& fallen);

} // namespace accltl
