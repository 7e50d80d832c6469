// Many stage sequences fail for one and the same reason: a row that cannot be reached, or a query that is made true
// and later negated. So a failed sequence is tested again with any of the automaton's steps allowed between its own,
// and if it still fails, it is weakened for as long as it keeps failing. What is left rules out all its likes at once.
// A failure that depends on two steps being adjacent is caught by testing the last edge after each that can precede it.
#include "stages/nogoods.h"

#include <algorithm>

namespace accltl {

Nogoods::Nogoods(AAutomaton& automaton, const Catalogue& catalogue, Budget& budget)
    : automaton_(automaton), guards_(automaton.guards()), catalogue_(catalogue), budget_(budget) {}

void Nogoods::learnFrom(std::vector<GuardId> steps, EdgeId last) {
    if (inBetween_.empty())
        inBetween_ = stepsInBetween();
    if (!learnSequence(std::move(steps)) && followsNoEdge(last))
        closed_.insert(last);
}

bool Nogoods::followsNoEdge(EdgeId edge) {
    const StateId source = automaton_[edge].source;
    if (source == AAutomaton::initial)
        return false;
    const GuardId second = repeatable(automaton_[edge].guard);
    for (const EdgeId before : automaton_.edges()) {
        if (automaton_[before].target != source || closed(before))
            continue;
        const GuardId first = repeatable(automaton_[before].guard);
        if (!canFollow_.contains({first, second})) {
            const Skeleton adjacent{{inBetween_, {}, first}, {{}, {}, second}};
            canFollow_[{first, second}] = feasibilityOf(adjacent, automaton_, catalogue_, budget_).trace.has_value();
        }
        if (canFollow_[{first, second}])
            return false;
    }
    return true;
}

bool Nogoods::learnSequence(std::vector<GuardId> steps) {
    for (GuardId& step : steps)
        step = repeatable(step);
    if (!impossible(steps))
        return false;
    // The last step stays: the skeleton had a path before it.
    for (std::size_t step = steps.size() - 1; step-- > 0;) {
        std::vector<GuardId> fewer = steps;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(step));
        if (impossible(fewer))
            steps = std::move(fewer);
    }
    for (std::size_t step = 0; step < steps.size(); ++step)
        weaken(steps, step);
    nogoods_.push_back(steps);
    if (steps.size() == 1) {
        inBetween_.clear();
        std::erase_if(tested_, [](const auto& test) { return !test.second; });
    }
    return true;
}

/// The guard without its role, and without negated tests of the binding, which the search lets a road disregard.
GuardId Nogoods::repeatable(GuardId guard) {
    Condition condition{guards_[guard].methods, guards_[guard].demands};
    std::erase_if(condition.demands, [&](const Demand& demand) {
        return demand.negated() && hasBind(guards_.conjunctions()[ConjunctionId(demand.subject)]);
    });
    return guards_.intern(condition);
}

void Nogoods::weaken(std::vector<GuardId>& steps, std::size_t step) {
    const auto keepIfImpossible = [&](const Condition& weaker) {
        const GuardId before = std::exchange(steps[step], guards_.intern(weaker));
        if (!impossible(steps))
            steps[step] = before;
    };
    for (std::size_t demand = guards_[steps[step]].demands.size(); demand-- > 0;) {
        Condition weaker = guards_[steps[step]];
        weaker.demands.erase(weaker.demands.begin() + static_cast<std::ptrdiff_t>(demand));
        keepIfImpossible(weaker);
    }
    Condition anyMethod{{}, guards_[steps[step]].demands};
    for (const MethodId method : catalogue_.schema.methods.ids())
        anyMethod.methods.push_back(method);
    if (std::ranges::none_of(anyMethod.demands, [&](const Demand& demand) {
            return demand.kind == Demand::Kind::input || hasBind(guards_.conjunctions()[ConjunctionId(demand.subject)]);
        }))
        keepIfImpossible(anyMethod);
}

bool Nogoods::impossible(const std::vector<GuardId>& steps) {
    if (const auto test = tested_.find(steps); test != tested_.end())
        return test->second;
    Skeleton skeleton;
    for (const GuardId step : steps)
        skeleton.push_back({inBetween_, {}, step});
    return tested_[steps] = !feasibilityOf(skeleton, automaton_, catalogue_, budget_).trace;
}

/// The guards that may still be met, without their negated queries: those need not last until the phase ends.
std::vector<GuardId> Nogoods::stepsInBetween() {
    std::set<GuardId> all;
    for (const EdgeId edge : automaton_.edges())
        if (!closed(edge))
            all.insert(automaton_[edge].guard);
    std::vector<GuardId> positives;
    for (const GuardId guard : all) {
        if (Progress start(size()); !advance(start, guard))
            continue;
        Condition positive{guards_[guard].methods, guards_[guard].demands};
        std::erase_if(positive.demands, std::mem_fn(&Demand::negated));
        positives.push_back(guards_.intern(positive));
    }
    return guards_.weakest(std::move(positives));
}

bool Nogoods::advance(Progress& progress, GuardId guard) {
    if (nogoods_.empty())
        return true;
    Advances& advances = advances_[guard];
    for (; advances.nogoodsSeen < nogoods_.size(); ++advances.nogoodsSeen) {
        // Later positions first, since one step meets only one condition of a nogood.
        const std::vector<GuardId>& nogood = nogoods_[advances.nogoodsSeen];
        for (auto position = static_cast<std::uint32_t>(nogood.size()); position-- > 0;)
            if (guards_[guard].implies(guards_[nogood[position]]))
                advances.list.push_back({static_cast<std::uint32_t>(advances.nogoodsSeen), position});
    }
    return std::ranges::none_of(advances.list, [&](Advance next) {
        return progress[next.nogood] == next.position && ++progress[next.nogood] == nogoods_[next.nogood].size();
    });
}

} // namespace accltl
