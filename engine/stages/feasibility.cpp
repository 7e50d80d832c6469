#include "stages/feasibility.h"

#include "datalog/containment.h"

namespace accltl {

Feasibility feasibilityOf(const Skeleton& skeleton, AAutomaton& automaton, const Catalogue& catalogue, Budget& budget) {
    std::vector<GuardId> steps;
    for (const Stage& stage : skeleton)
        steps.push_back(stage.step);
    if (const std::optional<Conjunction> query = automaton.frozenRun().contradiction(steps)) {
        if (query->trivial())
            return {std::nullopt, {{Prohibition::Kind::differ}}};
        return {std::nullopt, {{Prohibition::Kind::negated, automaton.guards().conjunctions().intern(*query).index}}};
    }

    Lease lease(budget);
    Rules rules = rulesOf(skeleton, automaton.guards(), catalogue, lease, budget);
    const std::vector<Prohibition> prohibitions = addPatterns(rules, skeleton, automaton.guards(), catalogue, budget);
    datalog::Containment containment = datalog::decideContainment(rules.program, budget);
    Feasibility feasibility{std::move(containment.counterexample)};
    if (!feasibility.trace)
        for (const datalog::Number pattern : containment.blockers)
            feasibility.blockers.push_back(prohibitions[pattern]);
    return feasibility;
}

} // namespace accltl
