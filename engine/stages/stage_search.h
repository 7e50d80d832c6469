#pragma once

#include "stages/itinerary.h"
#include "stages/lookahead.h"

#include <queue>

namespace accltl {

/// Tries the stage sequences of an automaton, the shortest first.
class StageSearch {
public:
    /// A sequence of stages, given by its last one.
    struct Prefix {
        const Prefix* parent = nullptr;
        Leg leg;
        std::size_t length = 0;
        /// Nothing until it has been tried.
        std::optional<bool> feasible;
        std::vector<Prohibition> blockers;
    };

    StageSearch(AAutomaton& automaton, const Catalogue& catalogue, Budget& budget);

    /// Takes up one more sequence. False once there is a path, or nothing left to try.
    bool advance();

    const std::optional<Path>& path() const { return path_; }
    /// In the order of trying.
    const std::vector<const Prefix*>& tried() const { return tried_; }

private:
    /// A prefix, with a guess at which queries its last step made true.
    struct Situation {
        Prefix* prefix = nullptr;
        Standing standing;
        std::vector<Road> roads;
        /// How much had been learnt when it was last judged.
        std::size_t lessons = 0;
    };
    /// The least length of a sequence that goes on to acceptance, how much of that is still to come, and a situation.
    using Candidate = std::tuple<std::size_t, std::size_t, std::size_t>;

    bool stillPromising(Situation& situation);
    bool tryPrefix(Prefix& prefix);
    void expand(const Situation& situation);
    Leg loopPhaseOf(const Situation& situation, const std::set<StateId>& here, const std::vector<EdgeId>& usable);
    void addStep(const Situation& from, const Leg& leg, const std::set<StateId>& here, bool addsRoad);
    void guessDownfalls(const Situation& situation, std::span<const ConjunctionId> candidates);
    bool enqueue(const Situation& situation);

    AAutomaton& automaton_;
    const Catalogue& catalogue_;
    Budget& budget_;
    Lease lease_;
    Nogoods nogoods_;
    Lookahead lookahead_;
    std::vector<std::size_t> components_;
    std::deque<Prefix> prefixes_;
    std::deque<Situation> situations_;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> agenda_;
    std::vector<const Prefix*> tried_;
    std::size_t failures_ = 0;
    std::optional<Path> path_;
};

Itinerary itineraryOf(const StageSearch::Prefix& prefix);

} // namespace accltl
