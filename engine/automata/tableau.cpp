// The local half of Lemma 4.5. Once the method is fixed, IsBind of any other method is false, and a negated test of a
// finite input is a choice among the input's values. What is left of a formula is conjunctive queries that hold or
// fail at this step, and obligations for the next.
#include "automata/tableau.h"

#include "support/sorted.h"

#include <unordered_set>

namespace accltl {
namespace {

std::vector<const Ways*> pointersTo(const std::vector<Ways>& parts) {
    std::vector<const Ways*> pointers;
    for (const Ways& part : parts)
        pointers.push_back(&part);
    return pointers;
}

void dropBareBindAtoms(Conjunction& query) {
    std::erase_if(query.atoms, [](const Atom& atom) { return atom.isBind() && atom.arguments.empty(); });
}

} // namespace

std::vector<FormulaId> conjunctsOf(const Formulas& formulas, FormulaId formula) {
    std::vector<FormulaId> conjuncts;
    std::unordered_set<FormulaId> opened;
    for (std::vector<FormulaId> pending{formula}; !pending.empty();) {
        const FormulaId id = pending.back();
        pending.pop_back();
        if (formulas[id].op != Operator::conjunction)
            conjuncts.push_back(id);
        else if (opened.insert(id).second)
            pending.insert(pending.end(), formulas[id].operands.begin(), formulas[id].operands.end());
    }
    sortUnique(conjuncts);
    return conjuncts;
}

Tableau::Tableau(const Context& context, MethodId method, std::size_t mostWays, const Filter* filter)
    : context_(context), method_(method), filter_(filter), algebra_(mostWays, context.budget), lease_(context.budget) {}

Ways Tableau::waysOfAll(const std::vector<FormulaId>& formulas) {
    std::vector<const Ways*> parts;
    for (const FormulaId formula : formulas)
        parts.push_back(&waysOf(formula));
    return algebra_.all(parts);
}

const Ways& Tableau::waysOf(FormulaId root) {
    for (std::vector<FormulaId> pending{root}; !pending.empty();) {
        const FormulaId id = pending.back();
        const Formula& formula = context_.formulas[id];
        const std::size_t waiting = pending.size();
        if (!known_.contains(id)) {
            context_.budget.poll(1 + formula.operands.size() / 8);
            if (formula.op != Operator::negation && formula.op != Operator::next && formula.op != Operator::weakNext)
                std::ranges::copy_if(formula.operands, std::back_inserter(pending),
                                     [&](FormulaId operand) { return !known_.contains(operand); });
            if (pending.size() > waiting)
                continue;
            std::size_t bytes = 2 * sizeof(Ways);
            for (const Way& way : known_[id] = expand(id))
                bytes += 2 * sizeof(Way) + way.capacity() * sizeof(Demand);
            lease_.grow(bytes);
        }
        pending.pop_back();
    }
    return known_.at(root);
}

Ways Tableau::expand(FormulaId id) {
    const Formula& formula = context_.formulas[id];
    if (formula.op == Operator::sentence || formula.op == Operator::negation)
        return ofLiteral(id);
    if (formula.op == Operator::next || formula.op == Operator::weakNext)
        return atNextStep(formula.operands.front(), formula.op == Operator::next);

    std::vector<const Ways*> parts;
    for (const FormulaId operand : formula.operands)
        parts.push_back(&known_.at(operand));
    if (formula.op == Operator::conjunction)
        return algebra_.all(parts);
    if (formula.op == Operator::disjunction)
        return algebra_.any(parts);

    const Ways again = atNextStep(id, formula.op == Operator::until);
    if (formula.op == Operator::until) {
        const Ways postponed = algebra_.all({parts[0], &again});
        return algebra_.any({parts[1], &postponed});
    }
    const Ways releasedOrKept = algebra_.any({parts[0], &again});
    return algebra_.all({parts[1], &releasedOrKept});
}

Ways Tableau::atNextStep(FormulaId formula, bool strong) const {
    if (filter_ != nullptr && !filter_->next(formula, strong))
        return {};
    Way way;
    for (const FormulaId conjunct : conjunctsOf(context_.formulas, formula))
        way.push_back(Demand::later(conjunct));
    if (strong)
        way.push_back(Demand::nextStep());
    return {way};
}

Ways Tableau::ofLiteral(FormulaId literal) {
    if (filter_ != nullptr && !filter_->now(literal))
        return {};
    const Formula& formula = context_.formulas[literal];
    const bool holds = formula.op == Operator::sentence;
    std::vector<Ways> parts;
    for (const Conjunction& query : context_.formulas.sentence(holds ? literal : formula.operands[0]).alternatives) {
        context_.budget.poll(1 + query.atoms.size());
        if (!namesOtherMethod(query))
            parts.push_back(holds ? ofHolding(query) : ofFailing(query));
    }
    return holds ? algebra_.any(pointersTo(parts)) : algebra_.all(pointersTo(parts));
}

bool Tableau::namesOtherMethod(const Conjunction& query) const {
    return std::ranges::any_of(query.atoms,
                               [&](const Atom& atom) { return atom.isBind() && atom.method() != method_; });
}

Ways Tableau::ofHolding(Conjunction query) {
    Way way;
    for (Atom& atom : query.atoms)
        if (atom.isBind())
            std::erase_if(atom.arguments, [&](const Argument& input) {
                if (input.term.isConstant())
                    way.push_back(Demand::input(method_, input.position, ConstantId(input.term.index)));
                return input.term.isConstant();
            });
    dropBareBindAtoms(query);
    if (!query.trivial())
        way.push_back(Demand::query(context_.conjunctions.intern(query), true));
    const Ways unchecked{way};
    return algebra_.all({&unchecked});
}

Ways Tableau::ofFailing(Conjunction query) {
    for (Atom& atom : query.atoms) {
        const auto input = std::ranges::find_if(atom.arguments, [&](const Argument& argument) {
            return atom.isBind() && context_.schema.finite(context_.schema.input(method_, argument.position).type);
        });
        if (input != atom.arguments.end()) {
            const Argument tested = *input;
            atom.arguments.erase(input);
            return splitOnInput(query, tested);
        }
    }
    dropBareBindAtoms(query);
    if (query.trivial())
        return {};
    return {{Demand::query(context_.conjunctions.intern(query), false)}};
}

/// The ways for `query & IsBind(input)` to fail: for each value of the input, the query fails with that value.
Ways Tableau::splitOnInput(const Conjunction& query, const Argument& input) {
    std::vector<Ways> cases;
    for (const ConstantId value : context_.schema.types[context_.schema.input(method_, input.position).type].values) {
        Conjunction withValue = query;
        withValue.equalities.push_back({input.term, Term::constant(value)});
        std::optional<Conjunction> rest = normalised(std::move(withValue));
        const Ways fails = rest ? ofFailing(std::move(*rest)) : Ways{Way{}};
        const Ways chosen{{Demand::input(method_, input.position, value)}};
        // With a constant, the rest has to fail only if the input is that constant, and it does no harm otherwise.
        cases.push_back(rest && input.term.isConstant() ? fails : algebra_.all({&chosen, &fails}));
    }
    return algebra_.any(pointersTo(cases));
}

} // namespace accltl
