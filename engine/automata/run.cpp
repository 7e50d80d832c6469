#include "automata/run.h"

#include "replay/replay.h"
#include "replay/truth.h"

#include <algorithm>

namespace accltl {
namespace {

Role roleAt(std::size_t step, const std::optional<RelevantSteps>& relevant) {
    if (!relevant || step < relevant->access || step > relevant->answer)
        return Role::plain;
    return step == relevant->access ? Role::pivot : Role::unlocked;
}

} // namespace

// The evaluator knows which obligations the rest of the path meets, so only the user's automaton leaves a choice.
Run runOn(AAutomaton& automaton, const Path& witness, Budget& budget) {
    const Replay replayed = replay(automaton.problem(), witness, budget);
    if (replayed.fault)
        return {};
    const Truths truths = truthsOf(*automaton.problem().schema, automaton.formulas(), automaton.roots(), witness,
                                   replayed.parameters, budget);
    // After each step, the edge into one state for each state of the user's automaton.
    std::vector<std::map<std::uint32_t, AEdge>> arrivals{{{0, {.target = AAutomaton::initial}}}};
    for (std::size_t step = 0; step < witness.size(); ++step) {
        const bool last = step + 1 == witness.size();
        const bool answered = !replayed.relevantSteps || step >= replayed.relevantSteps->answer;
        const Tableau::Filter filter{
            [&](FormulaId literal) { return truths.at(literal, step); },
            [&](FormulaId formula, bool strong) { return last ? !strong : truths.at(formula, step + 1); }};
        std::map<std::uint32_t, AEdge> next;
        for (const auto& arrival : arrivals.back())
            for (const AEdge& edge : automaton.edgesAllowed(arrival.second.target, witness[step].method, filter)) {
                const AState& target = automaton[edge.target];
                if (automaton.guards()[edge.guard].role == roleAt(step, replayed.relevantSteps) &&
                    (target.zone == Zone::afterAnswer) == answered && (!last || target.accepting))
                    next.try_emplace(target.written, edge);
            }
        if (next.empty())
            return {};
        arrivals.push_back(std::move(next));
    }
    Run run{{arrivals.back().begin()->second}, replayed.parameters};
    for (std::size_t step = witness.size() - 1; step > 0; --step)
        run.edges.push_back(arrivals[step].at(automaton[run.edges.back().source].written));
    std::ranges::reverse(run.edges);
    return run;
}

} // namespace accltl
