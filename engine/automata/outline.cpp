#include "automata/outline.h"

#include "automata/run.h"
#include "automata/wording.h"
#include "support/components.h"

#include <algorithm>

namespace accltl {
namespace {

Message describe(Zone zone) {
    if (zone == Zone::beforeAccess)
        return Message::tr("before the access");
    return zone == Zone::unlocking ? Message::tr("unlocking") : Message::tr("after the answer");
}

std::vector<Message> invariantsOf(const Problem& problem) {
    const Schema& schema = *problem.schema;
    std::vector<Message> invariants;
    if (problem.grounded)
        invariants.push_back(Message::tr("Every access binds only known values."));
    const auto add = [&](const auto& rules) {
        for (const auto& rule : rules)
            invariants.push_back(Message::verbatim(printRule({.schema = problem.schema}, {.rule = rule})));
    };
    add(problem.disjointness);
    add(problem.dependencies);
    add(problem.orders);
    add(problem.flows);
    for (const Method& method : schema.methods)
        if (method.mode != Mode::plain)
            invariants.push_back(Message::verbatim(declaration(schema, method)));
    return invariants;
}

class AutomatonOutliner {
public:
    AutomatonOutliner(const Problem& problem, Budget& budget)
        : budget_(budget), automaton_(problem, budget, mostWaysDrawn), wording_(automaton_) {}

    AutomatonOutline outline(const Path& witness, std::size_t mostStates) && {
        const Run run = runOn(automaton_, witness, budget_);
        number(AAutomaton::initial);
        for (const AEdge& edge : run.edges)
            number(edge.target);
        for (std::size_t next = 0; next < states_.size(); ++next) {
            outline_.states[next].cut = next >= mostStates;
            if (next < mostStates)
                addEdgesFrom(next, mostStates);
        }
        for (const AEdge& edge : run.edges)
            outline_.run.push_back(numberOfTaken(edge));
        findComponents();
        outline_.invariants = invariantsOf(automaton_.problem());
        return std::move(outline_);
    }

private:
    std::size_t number(StateId id) {
        const auto [entry, added] = numbers_.try_emplace(id, states_.size());
        if (added) {
            states_.push_back(id);
            const Message zone = automaton_.problem().relevance ? describe(automaton_[id].zone) : Message();
            outline_.states.push_back(
                {wording_.nameOf(id), wording_.obligationsOf(id), zone, automaton_[id].accepting});
        }
        return entry->second;
    }

    void addEdgesFrom(std::size_t state, std::size_t mostStates) {
        for (const EdgeId edge : automaton_.edgesFrom(states_[state])) {
            if (numbers_.contains(automaton_[edge].target) || states_.size() < mostStates)
                add(automaton_[edge]);
            else
                outline_.states[state].cut = true;
        }
        outline_.states[state].cut |= automaton_.cut();
    }

    void add(const AEdge& edge) {
        const Guard& guard = automaton_.guards()[edge.guard];
        budget_.poll(8 + 8 * guard.demands.size());
        edges_.push_back(edge);
        outline_.edges.push_back(
            {number(edge.source), number(edge.target), wording_.methodsOf(guard), wording_.conjunctsOf(guard)});
    }

    /// The edge among those drawn that a step of the run takes, which is added if it was left out.
    std::size_t numberOfTaken(const AEdge& taken) {
        const Guard& guard = automaton_.guards()[taken.guard];
        budget_.poll(1 + edges_.size() / 64);
        const auto drawn = std::ranges::find_if(edges_, [&](const AEdge& edge) {
            return edge.source == taken.source && edge.target == taken.target &&
                   guard.implies(automaton_.guards()[edge.guard]);
        });
        const auto index = static_cast<std::size_t>(drawn - edges_.begin());
        if (drawn == edges_.end())
            add(taken);
        return index;
    }

    void findComponents() {
        std::vector<std::vector<std::size_t>> successors(states_.size());
        for (const AutomatonOutline::Edge& edge : outline_.edges)
            successors[edge.source].push_back(edge.target);
        const std::vector<std::size_t> components = strongComponents(successors);
        // Every state is reached from the initial one, whose component therefore has the greatest number.
        for (std::size_t state = 0; state < states_.size(); ++state)
            outline_.states[state].component = components.front() - components[state];
    }

    Budget& budget_;
    AAutomaton automaton_;
    Wording wording_;
    AutomatonOutline outline_;
    /// What the outline's states and edges stand for.
    std::vector<StateId> states_;
    std::vector<AEdge> edges_;
    std::map<StateId, std::size_t> numbers_;
};

} // namespace

AutomatonOutline outlineAutomaton(const Problem& problem, const Path& witness, std::size_t mostStates, Budget& budget) {
    if (problem.schema->methods.empty())
        return {.absence =
                    Message::tr("There is no access method, so no step can be taken. Declare one with `access`.")};
    return AutomatonOutliner(problem, budget).outline(witness, mostStates);
}

} // namespace accltl
