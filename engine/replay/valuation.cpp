// The semantics of Section 2, on 64 steps at a time. No row is ever lost, so for a query that tests no binding it is
// enough to find the first step at which it holds; one that does is matched only at the steps of its method.

#include "replay/valuation.h"

#include <algorithm>
#include <stdexcept>

namespace accltl::evaluator {
namespace {

using Word = std::uint64_t;
constexpr Word allBits = ~Word{0};

/// The bits of one word that stand for the steps before `end`.
Word bitsBefore(std::size_t end, std::size_t word) {
    if (end <= 64 * word)
        return 0;
    return end - 64 * word >= 64 ? allBits : (Word{1} << (end - 64 * word)) - 1;
}

/// `left U right` within one word, given its truth at the first step of the next word.
Word untilWithin(Word left, Word right, Word later) {
    right |= left & (later << 63U);
    for (unsigned shift = 1; shift < 64; shift *= 2) {
        right |= left & (right >> shift);
        left &= left >> shift;
    }
    return right;
}

/// One word of a formula's truth, from that of its operands and its own later words. Spare bits may be anything.
Word wordOf(const Formula& formula, FormulaId id, const Truths& truths, std::size_t word, std::size_t steps) {
    const Word used = bitsBefore(steps, word);
    const bool last = steps <= 64 * (word + 1);
    const auto operand = [&](std::size_t i) { return truths.row(formula.operands[i])[word]; };
    const auto next = [&] { return operand(0) >> 1U | (last ? 0 : truths.row(formula.operands[0])[word + 1] << 63U); };
    const auto until = [&](Word left, Word right) {
        return untilWithin(left, right, last ? 0 : truths.row(id)[word + 1]);
    };
    const auto release = [&](Word left, Word right) {
        return ~untilWithin(~left, ~right & used, last ? 0 : ~truths.row(id)[word + 1]);
    };
    Word bits = formula.op == Operator::conjunction ? allBits : 0;
    switch (formula.op) {
    case Operator::conjunction:
        for (std::size_t i = 0; i < formula.operands.size(); ++i)
            bits &= operand(i);
        return bits;
    case Operator::disjunction:
        for (std::size_t i = 0; i < formula.operands.size(); ++i)
            bits |= operand(i);
        return bits;
    case Operator::negation:
        return ~operand(0);
    case Operator::implication:
        return ~operand(0) | operand(1);
    case Operator::equivalence:
        return ~(operand(0) ^ operand(1));
    case Operator::next:
        return next();
    case Operator::weakNext:
        return next() | ~bitsBefore(steps - 1, word);
    case Operator::eventually:
        return until(allBits, operand(0));
    case Operator::always:
        return release(0, operand(0));
    case Operator::until:
        return until(operand(0), operand(1));
    case Operator::release:
        return release(operand(0), operand(1));
    case Operator::weakUntil:
        return release(operand(1), operand(0) | operand(1));
    default:
        throw std::logic_error("a path gives EX and AX no truth value");
    }
}

/// Plain LTLf has thousands of these, which need no search.
bool onlyComparesInputs(const Conjunction& query) {
    return query.atoms.size() == 1 && query.equalities.empty() && query.inequalities.empty() &&
           std::ranges::all_of(query.atoms.front().arguments, &Term::isConstant, &Argument::term);
}

} // namespace

Valuation::Valuation(const Formulas& formulas, const std::vector<FormulaId>& roots, const Record& record,
                     Budget& budget)
    : formulas_(formulas), needed_(formulas.below(roots)), record_(record), budget_(budget), lease_(budget) {
    lease_.grow(formulas.size() * (record.whole().steps.size() / 8 + 8));
}

Truths Valuation::on(const Timeline& timeline, const Numbers& parameters) {
    Truths truths(formulas_.size(), timeline.length());
    std::size_t work = 0;
    for (const FormulaId id : needed_) {
        const Formula& formula = formulas_[id];
        const Bits bits = truths.row(id);
        if (formula.op == Operator::sentence)
            for (const Conjunction& query : formulas_.sentence(id).alternatives)
                addMatches(query, timeline, parameters, bits);
        for (std::size_t word = bits.size(); word-- > 0;) {
            if (formula.op != Operator::sentence)
                bits[word] = wordOf(formula, id, truths, word, timeline.length());
            bits[word] &= bitsBefore(timeline.length(), word);
        }
        work += bits.size() * (1 + formula.operands.size());
        if (work >= 1024)
            budget_.poll(std::exchange(work, 0) / 128);
    }
    return truths;
}

void Valuation::addMatches(const Conjunction& query, const Timeline& timeline, const Numbers& parameters, Bits bits) {
    std::optional<MethodId> method;
    for (const Atom& atom : query.atoms) {
        if (atom.isBind() ? method && method != atom.method() : record_.factsOf(atom.relation()).empty())
            return;
        if (atom.isBind())
            method = atom.method();
    }
    if (!method) {
        const Time from = matcherOf(query).holdsFrom(timeline, parameters);
        for (std::size_t word = 0; word < bits.size(); ++word)
            bits[word] |= ~bitsBefore(from, word);
        return;
    }
    const std::span<const std::uint32_t> steps = record_.stepsOf(*method);
    budget_.poll(1 + steps.size() / 128);
    Matcher* matcher = steps.empty() || onlyComparesInputs(query) ? nullptr : &matcherOf(query);
    for (const std::uint32_t step : steps) {
        const Time position = timeline.position(step);
        if (position == never)
            continue;
        const auto agrees = [&](const Argument& input) {
            return record_.binding(step)[input.position] == input.term.index;
        };
        const bool holds = matcher != nullptr ? matcher->holdsAt(timeline, step, parameters)
                                              : std::ranges::all_of(query.atoms.front().arguments, agrees);
        bits[position / 64] |= Word{holds} << (position % 64);
    }
}

Matcher& Valuation::matcherOf(const Conjunction& query) {
    return matchers_.try_emplace(&query, query, 0, record_, budget_).first->second;
}

} // namespace accltl::evaluator
