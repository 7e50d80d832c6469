// Formula progression. At the first step after the prefix, each sub-formula stands for itself. At a step of the prefix
// its sentences are plainly true or false, and its temporal operators unfold into this step and the next. So one
// pass from the last step back to the first leaves a boolean combination of sub-formulas. As more steps do follow,
// X and WX agree all along the prefix.

#include "explore/progression.h"

#include "model/normal_form.h"
#include "replay/truth.h"
#include "support/sorted.h"

#include <algorithm>

namespace accltl {
namespace {

class Progression {
public:
    Progression(Formulas& formulas, Budget& budget) : formulas_(formulas), budget_(budget), lease_(budget) {}

    FormulaId along(const Schema& schema, FormulaId root, const Path& prefix) {
        const std::vector<FormulaId> parts = formulas_.below({root});
        const Truths truths = truthsOf(schema, formulas_, {root}, prefix, {}, budget_);
        now_ = next_ = Table<FormulaId, FormulaId>(formulas_.size());
        for (const FormulaId id : parts)
            next_[id] = id;
        for (std::size_t step = prefix.size(); step-- > 0;) {
            for (const FormulaId id : parts)
                now_[id] = unfolded(id, truths.at(id, step));
            std::swap(now_, next_);
        }
        return next_[root];
    }

private:
    FormulaId unfolded(FormulaId id, bool holds) {
        const Operator op = formulas_[id].op;
        budget_.poll(1 + formulas_[id].operands.size());
        if (op == Operator::sentence || op == Operator::negation)
            return holds ? Formulas::truth : Formulas::falsity;
        if (op == Operator::next || op == Operator::weakNext)
            return next_[formulas_[id].operands.front()];
        std::vector<FormulaId> operands;
        for (const FormulaId operand : formulas_[id].operands)
            operands.push_back(now_[operand]);
        if (op == Operator::until || op == Operator::release) {
            const bool all = op == Operator::release;
            return combined(all, {operands[1], combined(!all, {operands[0], next_[id]})});
        }
        return combined(op == Operator::conjunction, operands);
    }

    /// Flattened, so that an obligation that each step renews is kept once.
    FormulaId combined(bool all, const std::vector<FormulaId>& operands) {
        const Operator op = all ? Operator::conjunction : Operator::disjunction;
        const FormulaId decisive = all ? Formulas::falsity : Formulas::truth;
        std::vector<FormulaId> flat;
        for (const FormulaId operand : operands) {
            if (operand == decisive)
                return decisive;
            if (formulas_[operand].op == op)
                flat.insert(flat.end(), formulas_[operand].operands.begin(), formulas_[operand].operands.end());
            else
                flat.push_back(operand);
        }
        budget_.poll(flat.size());
        sortUnique(flat);
        if (flat.size() == 1)
            return flat.front();
        const std::size_t stored = formulas_.size();
        const std::size_t bytes = 2 * sizeof(Formula) + flat.size() * sizeof(FormulaId);
        const FormulaId result = formulas_.make(op, std::move(flat));
        if (formulas_.size() > stored)
            lease_.grow(bytes);
        return result;
    }

    Formulas& formulas_;
    Budget& budget_;
    Lease lease_;
    Table<FormulaId, FormulaId> now_;
    Table<FormulaId, FormulaId> next_;
};

} // namespace

FormulaId progressed(const Schema& schema, Formulas& formulas, FormulaId formula, const Path& prefix, Budget& budget) {
    if (prefix.empty())
        return formula;
    Formulas scratch;
    const FormulaId root = negationNormalForm(scratch, scratch.adopt(formulas, {formula})).front();
    const FormulaId rest = Progression(scratch, budget).along(schema, root, prefix);
    return formulas.adopt(scratch, {rest}).front();
}

} // namespace accltl
