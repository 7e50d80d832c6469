#include "grounding/demand.h"

#include <algorithm>

namespace accltl::grounding {
namespace {

std::size_t repeatedly(std::size_t count) {
    return count == 0 ? 0 : unbounded;
}

/// What a formula passes on to one of its operands.
Demand demandOnOperand(Operator op, std::size_t operand, Demand own) {
    const Demand onceOrThroughout{own.holds, repeatedly(own.fails)};
    const Demand throughoutOrOnce{repeatedly(own.holds), own.fails};
    switch (op) {
    case Operator::negation:
        return {own.fails, own.holds};
    case Operator::implication:
        return operand == 0 ? Demand{own.fails, own.holds} : own;
    case Operator::equivalence:
        return {sumOfCounts(own.holds, own.fails), sumOfCounts(own.holds, own.fails)};
    case Operator::eventually:
        return onceOrThroughout;
    case Operator::always:
        return throughoutOrOnce;
    case Operator::until:
    case Operator::weakUntil:
        return operand == 0 ? throughoutOrOnce : onceOrThroughout;
    case Operator::release:
        return operand == 0 ? onceOrThroughout : throughoutOrOnce;
    default:
        return own;
    }
}

bool isBoolean(Operator op) {
    return op == Operator::negation || op == Operator::conjunction || op == Operator::disjunction ||
           op == Operator::implication || op == Operator::equivalence;
}

bool readsOnly(const Sentence& sentence, Atom::Kind moment) {
    return std::ranges::all_of(sentence.alternatives, [&](const Conjunction& conjunction) {
        return std::ranges::all_of(conjunction.atoms, [&](const Atom& atom) { return atom.kind == moment; });
    });
}

} // namespace

std::size_t sumOfCounts(std::size_t one, std::size_t other) {
    return one == unbounded || other == unbounded ? unbounded : std::min(one + other, huge);
}

Table<FormulaId, Demand> demandsOf(const Problem& problem) {
    Table<FormulaId, Demand> demands(problem.formulas.size());
    const auto add = [&](FormulaId id, Demand more) {
        demands[id] = {sumOfCounts(demands[id].holds, more.holds), sumOfCounts(demands[id].fails, more.fails)};
    };
    add(problem.formula, {.holds = 1});
    if (problem.automaton)
        for (const Automaton::Transition& transition : problem.automaton->transitions)
            add(transition.guard, {.holds = unbounded});
    if (problem.relevance) {
        add(problem.relevance->access, {.holds = 1});
        add(problem.relevance->before, {.fails = 1});
        add(problem.relevance->after, {.holds = 1});
    }
    for (std::size_t index = demands.size(); index-- > 0;) {
        const Formula& formula = problem.formulas[FormulaId(index)];
        for (std::size_t i = 0; i < formula.operands.size(); ++i)
            add(formula.operands[i], demandOnOperand(formula.op, i, demands[FormulaId(index)]));
    }
    return demands;
}

std::size_t horizonOf(const Problem& problem) {
    if (problem.automaton || problem.relevance)
        return unbounded;
    Table<FormulaId, std::size_t> horizons(problem.formulas.size(), 1);
    for (const FormulaId id : horizons.ids()) {
        const Formula& formula = problem.formulas[id];
        for (const FormulaId operand : formula.operands)
            horizons[id] = std::max(horizons[id], horizons[operand]);
        if (formula.op == Operator::next || formula.op == Operator::weakNext)
            horizons[id] = sumOfCounts(horizons[id], 1);
        else if (formula.op != Operator::sentence && !isBoolean(formula.op))
            horizons[id] = unbounded;
    }
    return horizons[problem.formula];
}

bool ignoresIdleSteps(const Problem& problem) {
    struct Sight {
        bool onlyPost = false;
        bool blind = false;
    };
    Table<FormulaId, Sight> sights(problem.formulas.size());
    for (const FormulaId id : sights.ids()) {
        const Formula& formula = problem.formulas[id];
        const auto all = [&](bool Sight::*flag) {
            return std::ranges::all_of(formula.operands, [&](FormulaId operand) { return sights[operand].*flag; });
        };
        if (formula.op == Operator::sentence)
            sights[id] = {readsOnly(problem.formulas.sentence(id), Atom::Kind::post),
                          readsOnly(problem.formulas.sentence(id), Atom::Kind::pre)};
        else if (isBoolean(formula.op))
            sights[id] = {all(&Sight::onlyPost), all(&Sight::blind)};
        else if (formula.op == Operator::eventually || formula.op == Operator::always)
            sights[id].blind = all(&Sight::onlyPost);
    }
    return !problem.automaton && sights[problem.formula].blind;
}

} // namespace accltl::grounding
