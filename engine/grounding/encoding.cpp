// The proof of Theorem 4.12 guesses the instances and then builds a formula for them. Here the guess is
// part of the one formula: rigid propositions say which values are equal, and a latch says which rows are revealed.

#include "grounding/encoding.h"

#include "grounding/lessons.h"
#include "replay/responses.h"

#include <algorithm>
#include <stdexcept>

namespace accltl::grounding {

Encoding::Encoding(const Problem& problem, const Scope& scope, const Bound& bound, Budget& budget)
    : vocabulary_(problem, scope, budget), circuit_(vocabulary_.circuit), relaxation_(vocabulary_),
      sentences_(vocabulary_, relaxation_, bound), dataflow_(vocabulary_), translations_(problem.formulas.size()) {
    for (const FormulaId id : translations_.ids()) {
        if (scope.demands[id].holds > 0)
            translations_[id].holds = translate(id, true);
        if (scope.demands[id].fails > 0)
            translations_[id].fails = translate(id, false);
    }
    vocabulary_.solver.require(translations_[problem.formula].holds);
    if (problem.automaton)
        requireAutomaton(*problem.automaton);
    requireOrders();
    requireHorizon();

    // What follows reads all the rows, so it has to come last.
    const Wire named = bound.relaxedDepth && problem.relevance ? nameSlots() : Circuit::truth;
    if (bound.relaxedDepth) {
        dataflow_.requireWeakly(relaxation_);
        deepest_ = !relaxation_.deepen(*bound.relaxedDepth);
    } else {
        dataflow_.addSpareRows(bound.copies);
        dataflow_.require();
    }
    vocabulary_.revealStepwise();
    if (problem.relevance)
        requireRelevance(*problem.relevance, named);
}

std::optional<Path> Encoding::solve() {
    teachPlainLessons(vocabulary_, sentences_);
    while (const std::optional<ltlf::Trace> trace = vocabulary_.solver.solve()) {
        Valuation valuation(vocabulary_.schema, vocabulary_.symbols, *trace, vocabulary_.budget);
        if (needsNoLesson(vocabulary_, sentences_, *trace, valuation))
            return pathOf(*trace, valuation);
    }
    return std::nullopt;
}

Path Encoding::pathOf(const ltlf::Trace& trace, Valuation& valuation) const {
    Path path;
    for (const Letter& letter : trace) {
        const MethodId method = vocabulary_.methodOf(letter);
        path.push_back({method, valuation.rowOf(vocabulary_.binding(method), path.size())});
    }
    for (const SkolemRow& row : vocabulary_.rows())
        if (const std::size_t steps = row.since(trace, vocabulary_.budget).value_or(0); steps > 0)
            path[steps - 1].response.push_back(valuation.rowOf(row.columns));
    return withRepeatedRows(vocabulary_.schema, std::move(path));
}

Wire Encoding::translate(FormulaId id, bool value) {
    const Formula& formula = vocabulary_.problem.formulas[id];
    // To fail is to meet the dual operator, on operands that fail. Negating those operands lets one line do for both.
    const auto operand = [&](std::size_t i) { return translated(formula.operands[i], value).is(value); };
    const auto negated = [&](std::size_t i) { return translated(formula.operands[i], !value).is(value); };
    const auto operands = [&] {
        Wires wires(formula.operands.size());
        for (std::size_t i = 0; i < wires.size(); ++i)
            wires[i] = operand(i);
        return wires;
    };
    switch (formula.op) {
    case Operator::sentence:
        return sentences_.says(vocabulary_.problem.formulas.sentence(id), value);
    case Operator::negation:
        return negated(0).is(value);
    case Operator::conjunction:
        return circuit_.all(operands()).is(value);
    case Operator::disjunction:
        return circuit_.any(operands()).is(value);
    case Operator::implication:
        return circuit_.any({negated(0), operand(1)}).is(value);
    case Operator::equivalence:
        return circuit_.all({circuit_.any({negated(0), operand(1)}), circuit_.any({operand(0), negated(1)})}).is(value);
    case Operator::next:
        return circuit_.next(operand(0)).is(value);
    case Operator::weakNext:
        return circuit_.weakNext(operand(0)).is(value);
    case Operator::eventually:
        return circuit_.eventually(operand(0)).is(value);
    case Operator::always:
        return circuit_.always(operand(0)).is(value);
    case Operator::until:
        return circuit_.until(operand(0), operand(1)).is(value);
    case Operator::release:
        return circuit_.release(operand(0), operand(1)).is(value);
    case Operator::weakUntil:
        return circuit_.release(operand(1), circuit_.any(operands())).is(value);
    case Operator::someNext:
    case Operator::everyNext:
        break;
    }
    throw std::logic_error("EX and AX have no meaning on a path");
}

void Encoding::requireAutomaton(const Automaton& automaton) {
    Wires at(automaton.states.size());
    std::ranges::generate(at, [&] { return circuit_.proposition(); });
    std::vector<Wires> moves(at.size());
    for (const auto& [source, target, guard] : automaton.transitions) {
        const Wire goesOn =
            automaton.states[target].accepting ? circuit_.weakNext(at[target]) : circuit_.next(at[target]);
        moves[source].push_back(circuit_.all({translations_[guard].holds, goesOn}));
    }
    for (std::size_t state = 0; state < at.size(); ++state)
        vocabulary_.always({!at[state], circuit_.any(moves[state])});
    vocabulary_.solver.require(at[automaton.initial]);
}

void Encoding::requireOrders() {
    for (const MethodId later : vocabulary_.scope.methods)
        for (const MethodId first : vocabulary_.scope.predecessors[later])
            vocabulary_.solver.require(circuit_.release(vocabulary_.uses(first), !vocabulary_.uses(later)));
}

/// Longer paths add nothing, and ruling them out one by one would take long where there are spare rows.
void Encoding::requireHorizon() {
    const Scope& scope = vocabulary_.scope;
    if (scope.horizon == unbounded || scope.sources.empty())
        return;
    Wire endsInTime = Circuit::last;
    for (std::size_t step = 1; step < scope.horizon; ++step)
        endsInTime = circuit_.weakNext(endsInTime);
    vocabulary_.solver.require(endsInTime);
}

/// Says that the slots hold values with a name, so that a Relaxation is exact at the one step where this is said.
Wire Encoding::nameSlots() {
    Symbols& symbols = vocabulary_.symbols;
    Wires named;
    std::unordered_set<SymbolId> slots;
    for (const Need& need : dataflow_.needs())
        if (slots.insert(need.slot).second)
            named.push_back(symbols.equal(need.slot, symbols.add(symbols[need.slot].type, Symbol::Kind::unknown)));
    return circuit_.all(std::move(named));
}

/// Rigid propositions record what was there before the access, for the steps after it to be unlocked against.
void Encoding::requireRelevance(const Relevance& relevance, Wire named) {
    std::unordered_map<Wire, Wire> records;
    const auto early = [&](Wire event, Wires& rules) {
        const auto [entry, added] = records.try_emplace(event);
        if (added) {
            entry->second = circuit_.rigid();
            rules.push_back(circuit_.any({!event, entry->second}));
        }
        return entry->second;
    };
    Wires beforeAccess;
    Wires atAccess{translations_[relevance.access].holds, translations_[relevance.before].fails};
    const Wires met = dataflow_.slotsMet([&](const SkolemRow& row) { return early(row.pre, atAccess); });
    Wires unlocked;
    for (const MethodId method : vocabulary_.scope.methods) {
        Wires allowed{dataflow_.allMet(method, met)};
        for (const MethodId first : vocabulary_.scope.predecessors[method])
            allowed.push_back(early(vocabulary_.uses(first), beforeAccess));
        unlocked.push_back(circuit_.all({vocabulary_.uses(method), !circuit_.all(std::move(allowed))}));
    }

    const Wire isUnlocked = circuit_.any(std::move(unlocked));
    const Wire answered = translations_[relevance.after].holds;
    const Wire unlocking = circuit_.until(isUnlocked, circuit_.all({isUnlocked, answered}));
    atAccess.push_back(circuit_.any({answered, circuit_.next(circuit_.all({named, unlocking}))}));
    vocabulary_.solver.require(
        circuit_.until(circuit_.all(std::move(beforeAccess)), circuit_.all(std::move(atAccess))));
}

} // namespace accltl::grounding
