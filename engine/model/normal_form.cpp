#include "model/normal_form.h"

#include "support/sorted.h"

namespace accltl {
namespace {

class Normaliser {
public:
    Normaliser(Formulas& formulas, const std::vector<FormulaId>& roots)
        : formulas_(formulas), plain_(formulas.size()), negated_(formulas.size()) {
        const Table<FormulaId, Polarity> needed = polarities(formulas, roots);
        for (const FormulaId id : needed.ids()) {
            if (needed[id].positive)
                plain_[id] = rewrite(id, true);
            if (needed[id].negative)
                negated_[id] = rewrite(id, false);
        }
    }

    FormulaId form(FormulaId id, bool positive) const { return positive ? plain_[id] : negated_[id]; }

private:
    FormulaId rewrite(FormulaId id, bool positive) {
        const Formula formula = formulas_[id];
        const auto operand = [&](std::size_t i) { return form(formula.operands[i], positive); };
        const auto opposite = [&](std::size_t i) { return form(formula.operands[i], !positive); };
        switch (formula.op) {
        case Operator::sentence:
            return literal(id, positive);
        case Operator::negation:
            return opposite(0);
        case Operator::conjunction:
        case Operator::disjunction: {
            std::vector<FormulaId> operands;
            for (std::size_t i = 0; i < formula.operands.size(); ++i)
                operands.push_back(operand(i));
            return junction((formula.op == Operator::conjunction) == positive, std::move(operands));
        }
        case Operator::implication:
            return junction(!positive, {opposite(0), operand(1)});
        case Operator::equivalence:
            return junction(false, {junction(true, {plain_[formula.operands[0]], operand(1)}),
                                    junction(true, {negated_[formula.operands[0]], opposite(1)})});
        case Operator::next:
        case Operator::weakNext:
            return step((formula.op == Operator::next) == positive, operand(0));
        case Operator::eventually:
        case Operator::always: {
            const bool strong = (formula.op == Operator::eventually) == positive;
            return fixpoint(strong, constant(strong), operand(0));
        }
        case Operator::until:
        case Operator::release:
            return fixpoint((formula.op == Operator::until) == positive, operand(0), operand(1));
        case Operator::weakUntil:
            return fixpoint(!positive, operand(1), junction(!positive, {operand(0), operand(1)}));
        case Operator::someNext:
        case Operator::everyNext:
            break;
        }
        const bool some = (formula.op == Operator::someNext) == positive;
        return formulas_.make(some ? Operator::someNext : Operator::everyNext, {operand(0)});
    }

    static FormulaId constant(bool value) { return value ? Formulas::truth : Formulas::falsity; }

    FormulaId literal(FormulaId id, bool positive) {
        const std::vector<Conjunction>& alternatives = formulas_.sentence(id).alternatives;
        if (alternatives.empty() || std::ranges::any_of(alternatives, &Conjunction::trivial))
            return constant(alternatives.empty() != positive);
        return positive ? id : formulas_.negation(id);
    }

    FormulaId junction(bool all, std::vector<FormulaId> operands) {
        std::erase(operands, constant(all));
        sortUnique(operands);
        if (std::ranges::binary_search(operands, constant(!all)))
            return constant(!all);
        if (operands.size() == 1)
            return operands.front();
        return formulas_.make(all ? Operator::conjunction : Operator::disjunction, std::move(operands));
    }

    FormulaId step(bool strong, FormulaId operand) {
        if (operand == constant(!strong))
            return operand;
        return formulas_.make(strong ? Operator::next : Operator::weakNext, {operand});
    }

    /// `left U right` if strong, else `left R right`.
    FormulaId fixpoint(bool strong, FormulaId left, FormulaId right) {
        const Operator op = strong ? Operator::until : Operator::release;
        const bool repeats = formulas_[right].op == op && formulas_[right].operands.front() == left;
        if (right == Formulas::truth || right == Formulas::falsity || left == constant(!strong) || left == right ||
            repeats)
            return right;
        return formulas_.make(op, {left, right});
    }

    Formulas& formulas_;
    Table<FormulaId, FormulaId> plain_;
    Table<FormulaId, FormulaId> negated_;
};

} // namespace

std::vector<FormulaId> negationNormalForm(Formulas& formulas, const std::vector<FormulaId>& roots) {
    const Normaliser normaliser(formulas, roots);
    std::vector<FormulaId> forms;
    for (const FormulaId root : roots)
        forms.push_back(normaliser.form(root, true));
    return forms;
}

Table<FormulaId, Polarity> polarities(const Formulas& formulas, const std::vector<FormulaId>& roots) {
    Table<FormulaId, Polarity> found(formulas.size());
    for (const FormulaId root : roots)
        found[root].positive = true;
    for (std::size_t index = formulas.size(); index-- > 0;) {
        const Formula& formula = formulas[FormulaId(index)];
        const Polarity own = found[FormulaId(index)];
        for (std::size_t i = 0; i < formula.operands.size(); ++i) {
            const bool flips = formula.op == Operator::negation || (formula.op == Operator::implication && i == 0);
            const bool both = formula.op == Operator::equivalence && (own.positive || own.negative);
            Polarity& operand = found[formula.operands[i]];
            operand.positive |= both || (flips ? own.negative : own.positive);
            operand.negative |= both || (flips ? own.positive : own.negative);
        }
    }
    return found;
}

} // namespace accltl
