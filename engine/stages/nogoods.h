#pragma once

#include "stages/feasibility.h"

namespace accltl {

/// Sequences of conditions that no path meets in that order, whatever it does in between.
class Nogoods {
public:
    /// For each nogood, how many of its conditions the steps so far have met.
    using Progress = std::vector<std::uint32_t>;

    Nogoods(AAutomaton& automaton, const Catalogue& catalogue, Budget& budget);

    /// Given the explicit steps of a skeleton that has no path, and the edge of the last, finds out what is to blame.
    /// It may learn nothing.
    void learnFrom(std::vector<GuardId> steps, EdgeId last);

    std::size_t size() const { return nogoods_.size(); }
    /// Grows whenever something is learnt.
    std::size_t lessons() const { return nogoods_.size() + closed_.size(); }
    /// Whether the edge cannot be taken right after any edge that leads to its source.
    bool closed(EdgeId edge) const { return closed_.contains(edge); }
    /// False if a step with this guard would complete a nogood.
    bool advance(Progress& progress, GuardId guard);

private:
    struct Advance {
        std::uint32_t nogood;
        std::uint32_t position;
    };
    /// The conditions that a guard implies, among those of the first `nogoodsSeen` nogoods.
    struct Advances {
        std::size_t nogoodsSeen = 0;
        std::vector<Advance> list;
    };

    bool learnSequence(std::vector<GuardId> steps);
    bool followsNoEdge(EdgeId edge);
    GuardId repeatable(GuardId guard);
    bool impossible(const std::vector<GuardId>& steps);
    void weaken(std::vector<GuardId>& steps, std::size_t step);
    std::vector<GuardId> stepsInBetween();

    AAutomaton& automaton_;
    Guards& guards_;
    const Catalogue& catalogue_;
    Budget& budget_;
    std::vector<std::vector<GuardId>> nogoods_;
    std::unordered_map<GuardId, Advances> advances_;
    std::set<EdgeId> closed_;
    std::map<std::pair<GuardId, GuardId>, bool> canFollow_;
    std::vector<GuardId> inBetween_;
    std::unordered_map<std::vector<GuardId>, bool, SequenceHash> tested_;
};

} // namespace accltl
