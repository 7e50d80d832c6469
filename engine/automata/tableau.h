#pragma once

#include "automata/conjunctions.h"

#include <functional>

namespace accltl {

/// The ways in which a step that uses one given method can meet formulas in negation normal form.
class Tableau {
public:
    /// Says whether a way may include a sentence, a negated sentence, or the demand for a formula at the next step.
    struct Filter {
        std::function<bool(FormulaId literal)> now;
        std::function<bool(FormulaId formula, bool strong)> next;
    };

    struct Context {
        const Schema& schema;
        const Formulas& formulas;
        Conjunctions& conjunctions;
        Budget& budget;
    };

    Tableau(const Context& context, MethodId method, std::size_t mostWays, const Filter* filter = nullptr);

    Ways waysOfAll(const std::vector<FormulaId>& formulas);
    bool cut() const { return algebra_.cut(); }

private:
    const Ways& waysOf(FormulaId root);
    Ways expand(FormulaId id);
    Ways atNextStep(FormulaId formula, bool strong) const;
    Ways ofLiteral(FormulaId literal);
    Ways ofHolding(Conjunction query);
    Ways ofFailing(Conjunction query);
    Ways splitOnInput(const Conjunction& query, const Argument& input);
    bool namesOtherMethod(const Conjunction& query) const;

    Context context_;
    MethodId method_;
    const Filter* filter_;
    WayAlgebra algebra_;
    Lease lease_;
    std::unordered_map<FormulaId, Ways> known_;
};

/// The formula or, if it is a conjunction, its conjuncts at any depth, in order.
std::vector<FormulaId> conjunctsOf(const Formulas& formulas, FormulaId formula);

} // namespace accltl
