#include "decide/branching/grounded.h"

#include <algorithm>

namespace accltl::branching {
namespace {

void addWaysToKnow(const Schema& schema, MethodId method, std::uint32_t slot, Sentence& sentence, Budget& budget) {
    const TypeId type = schema.input(method, slot).type;
    const auto binds = [&](Term term) { return Atom{Atom::Kind::bind, method.index, {{slot, term}}}; };
    for (const ConstantId known : schema.known)
        if (schema.constants[known].type == type)
            sentence.alternatives.push_back({.atoms = {binds(Term::constant(known))}});
    const Term value = Term::variable(0);
    for (const RelationId relation : schema.relations.ids()) {
        budget.poll();
        for (std::uint32_t position = 0; position < schema.relations[relation].columns.size(); ++position)
            if (schema.typeOf({relation, position}) == type)
                sentence.alternatives.push_back(
                    {{{type, "x"}}, {binds(value), {Atom::Kind::pre, relation.index, {{position, value}}}}});
    }
}

/// One sentence for each slot, whichever method has it.
FormulaId stepIsGrounded(const Schema& schema, Formulas& formulas, Budget& budget) {
    std::size_t slots = 0;
    for (const Method& method : schema.methods)
        slots = std::max(slots, method.inputs.size());
    std::vector<FormulaId> rules;
    for (std::uint32_t slot = 0; slot < slots; ++slot) {
        Sentence known;
        for (const MethodId method : schema.methods.ids()) {
            if (slot < schema.methods[method].inputs.size() && !schema.finite(schema.input(method, slot).type))
                addWaysToKnow(schema, method, slot, known, budget);
            else
                known.alternatives.push_back({.atoms = {{Atom::Kind::bind, method.index}}});
        }
        rules.push_back(formulas.make(std::move(known)));
    }
    return formulas.make(Operator::conjunction, std::move(rules));
}

} // namespace

FormulaId overGroundedSteps(const Schema& schema, Formulas& formulas, FormulaId root, Budget& budget) {
    const FormulaId grounded = stepIsGrounded(schema, formulas, budget);
    Table<FormulaId, FormulaId> confined(formulas.size());
    for (const FormulaId id : formulas.below({root})) {
        budget.poll();
        Formula formula = formulas[id];
        for (FormulaId& operand : formula.operands) {
            operand = confined[operand];
            if (formula.op == Operator::someNext)
                operand = formulas.make(Operator::conjunction, {grounded, operand});
            else if (formula.op == Operator::everyNext)
                operand = formulas.make(Operator::implication, {grounded, operand});
        }
        confined[id] = formula.op == Operator::sentence ? id : formulas.make(formula.op, std::move(formula.operands));
    }
    return formulas.make(Operator::conjunction, {grounded, confined[root]});
}

} // namespace accltl::branching
