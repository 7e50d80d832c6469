// Lemma 4.9, with the proof filled in. An instance only grows, which has two consequences. A query that some guard
// negates flips at most once: it "falls". And until that happens, whoever has crossed an edge can cross it again by
// making the same access: the edge has become a "road". So a run can be cut at each step that opens a road, fells a
// query, or goes where no road leads back from. None of these can happen without end, which bounds the number of cuts.
// Between two cuts the run merely wanders, and Datalog describes all that it can collect on the way. This file searches
// the sequences of cuts, and extends only those that some path can follow.
#include "stages/stage_search.h"

#include "stages/path_reader.h"
#include "support/components.h"
#include "support/sorted.h"

namespace accltl {
namespace {

/// Learning costs several tests for each failure, which a search that is about to end would never get back.
constexpr std::size_t failuresBeforeLearning = 6;

std::vector<std::size_t> componentsOf(AAutomaton& automaton) {
    std::vector<std::vector<std::size_t>> successors;
    while (successors.size() < automaton.stateCount()) {
        const std::vector<EdgeId>& edges = automaton.edgesFrom(StateId(successors.size()));
        std::vector<std::size_t>& targets = successors.emplace_back();
        for (const EdgeId edge : edges)
            targets.push_back(automaton[edge].target.index);
    }
    return strongComponents(successors);
}

std::vector<GuardId> explicitStepsOf(const StageSearch::Prefix* prefix, const AAutomaton& automaton) {
    std::vector<GuardId> steps;
    for (; prefix != nullptr; prefix = prefix->parent)
        steps.push_back(automaton[prefix->leg.step].guard);
    std::ranges::reverse(steps);
    return steps;
}

} // namespace

Itinerary itineraryOf(const StageSearch::Prefix& prefix) {
    Itinerary itinerary(prefix.length);
    for (const StageSearch::Prefix* part = &prefix; part != nullptr; part = part->parent)
        itinerary[part->length - 1] = part->leg;
    return itinerary;
}

StageSearch::StageSearch(AAutomaton& automaton, const Catalogue& catalogue, Budget& budget)
    : automaton_(automaton), catalogue_(catalogue), budget_(budget), lease_(budget),
      nogoods_(automaton, catalogue, budget), lookahead_(automaton, nogoods_, budget),
      components_(componentsOf(automaton)) {
    enqueue({nullptr, {AAutomaton::initial}});
}

bool StageSearch::advance() {
    if (path_ || agenda_.empty())
        return false;
    Situation& situation = situations_[std::get<2>(agenda_.top())];
    agenda_.pop();
    if (stillPromising(situation) && (situation.prefix == nullptr || tryPrefix(*situation.prefix)) && !path_)
        expand(situation);
    return true;
}

/// Brings a situation up to date with the nogoods that were learnt while it waited. If there are any, it waits again.
bool StageSearch::stillPromising(Situation& situation) {
    if (situation.lessons == nogoods_.lessons())
        return true;
    situation.standing.progress.assign(nogoods_.size(), 0);
    if (std::ranges::all_of(explicitStepsOf(situation.prefix, automaton_),
                            [&](GuardId step) { return nogoods_.advance(situation.standing.progress, step); }))
        enqueue(situation);
    return false;
}

bool StageSearch::tryPrefix(Prefix& prefix) {
    if (prefix.feasible)
        return *prefix.feasible;
    const Itinerary itinerary = itineraryOf(prefix);
    Feasibility feasibility = feasibilityOf(skeletonOf(itinerary, automaton_), automaton_, catalogue_, budget_);
    prefix.feasible = feasibility.trace.has_value();
    prefix.blockers = std::move(feasibility.blockers);
    tried_.push_back(&prefix);
    if (!feasibility.trace) {
        if (++failures_ > failuresBeforeLearning && !agenda_.empty())
            nogoods_.learnFrom(explicitStepsOf(&prefix, automaton_), prefix.leg.step);
    } else if (automaton_[automaton_[prefix.leg.step].target].accepting) {
        path_ = readPath(*feasibility.trace, itinerary, automaton_, catalogue_, budget_);
    }
    return *prefix.feasible;
}

void StageSearch::expand(const Situation& situation) {
    const StateId state = situation.standing.state;
    const std::map<StateId, const Road*> ahead = reachedByRoads(state, situation.roads, automaton_);
    std::set<StateId> here;
    std::vector<EdgeId> usable;
    for (const auto& reached : ahead) {
        budget_.poll(1 + situation.roads.size() * ahead.size() / 32);
        if (!reachedByRoads(reached.first, situation.roads, automaton_).contains(state))
            continue;
        here.insert(reached.first);
        std::ranges::copy_if(automaton_.edgesFrom(reached.first), std::back_inserter(usable),
                             [&](EdgeId edge) { return lookahead_.after(situation.standing, edge).has_value(); });
    }
    Leg leg = loopPhaseOf(situation, here, usable);
    for (const EdgeId step : usable) {
        leg.step = step;
        addStep(situation, leg, here, !ahead.contains(automaton_[step].target));
    }
}

/// Roads lead from anywhere here to anywhere else, so of all edges within, only the weakest guards matter.
Leg StageSearch::loopPhaseOf(const Situation& situation, const std::set<StateId>& here,
                             const std::vector<EdgeId>& usable) {
    const auto within = [&](EdgeId edge) {
        return here.contains(automaton_[edge].source) && here.contains(automaton_[edge].target);
    };
    Leg leg;
    std::ranges::copy_if(situation.roads, std::back_inserter(leg.roads),
                         [&](const Road& road) { return within(road.edge); });
    std::map<GuardId, EdgeId> edgeWith;
    std::vector<GuardId> guards;
    for (const EdgeId edge : usable)
        if (within(edge) && edgeWith.emplace(automaton_[edge].guard, edge).second)
            guards.push_back(automaton_[edge].guard);
    for (const GuardId guard : automaton_.guards().weakest(guards))
        leg.loops.push_back(edgeWith.at(guard));
    return leg;
}

void StageSearch::addStep(const Situation& from, const Leg& leg, const std::set<StateId>& here, bool addsRoad) {
    const AEdge& edge = automaton_[leg.step];
    const Standing standing = *lookahead_.after(from.standing, leg.step);
    if (!lookahead_.distance(standing))
        return;
    lease_.grow(2 * sizeof(Prefix) + leg.roads.size() * sizeof(Road) + leg.loops.size() * sizeof(EdgeId));
    const std::size_t stage = from.prefix != nullptr ? from.prefix->length : 0;
    prefixes_.push_back({from.prefix, leg, stage + 1});
    Situation next{&prefixes_.back(), standing};
    if (automaton_[edge.target].accepting || components_[edge.source.index] != components_[edge.target.index]) {
        enqueue(next);
        return;
    }
    next.roads = from.roads;
    if (addsRoad)
        next.roads.push_back({leg.step, stage});

    // A step cannot make true what its own guard says is false after it.
    const auto addDownfalls = [&](std::vector<ConjunctionId>& queries, EdgeId of) {
        std::ranges::set_difference(automaton_.guardOf(of).downfalls, automaton_.guardOf(leg.step).negatives,
                                    std::back_inserter(queries));
    };
    std::vector<ConjunctionId> fragile;
    for (const Road& road : next.roads)
        addDownfalls(fragile, road.edge);
    sortUnique(fragile);
    guessDownfalls(next, fragile);
    if (!here.contains(edge.target)) {
        enqueue(next);
    } else if (std::ranges::find(leg.loops, leg.step) != leg.loops.end()) {
        // A query that no road negates matters only as the reason to end the phase, and one such reason is enough.
        std::vector<ConjunctionId> others;
        for (const EdgeId loop : leg.loops)
            addDownfalls(others, loop);
        sortUnique(others);
        for (const ConjunctionId& query : others)
            if (!std::ranges::binary_search(fragile, query))
                guessDownfalls(next, {&query, 1});
    }
}

/// Enqueues the situation once for each choice of one or more of the candidates to have fallen.
void StageSearch::guessDownfalls(const Situation& situation, std::span<const ConjunctionId> candidates) {
    for (std::size_t first = 0; first < candidates.size(); ++first) {
        Situation guess = situation;
        std::vector<ConjunctionId>& fallen = guess.standing.fallen;
        fallen.insert(std::ranges::lower_bound(fallen, candidates[first]), candidates[first]);
        std::erase_if(guess.roads, [&](const Road& road) { return hasFallen(automaton_.guardOf(road.edge), fallen); });
        if (enqueue(guess))
            guessDownfalls(guess, candidates.subspan(first + 1));
    }
}

/// False if the situation cannot lead to acceptance.
bool StageSearch::enqueue(const Situation& situation) {
    budget_.poll();
    const std::optional<std::size_t> distance = lookahead_.distance(situation.standing);
    if (!distance)
        return false;
    lease_.grow(2 * sizeof(Situation) + situation.roads.size() * sizeof(Road) +
                sizeof(std::uint32_t) * (situation.standing.fallen.size() + situation.standing.progress.size()));
    agenda_.emplace((situation.prefix != nullptr ? situation.prefix->length : 0) + *distance, *distance,
                    situations_.size());
    situations_.push_back(situation);
    situations_.back().lessons = nogoods_.lessons();
    return true;
}

} // namespace accltl
