#include "decide/features.h"

#include <algorithm>

namespace accltl {
namespace {

template <class Item>
void keepFirst(std::optional<Item>& kept, const Item& item) {
    if (!kept)
        kept = item;
}

/// A normalised atom lists only its constants and its shared variables.
bool testsBinding(const Schema& schema, const Atom& atom) {
    return atom.isBind() && std::ranges::any_of(atom.arguments, [&](const Argument& argument) {
               return !schema.finite(schema.input(atom.method(), argument.position).type);
           });
}

} // namespace

void Features::add(const Schema& schema, const Sentence& sentence, Polarity polarity) {
    for (const Conjunction& conjunction : sentence.alternatives) {
        if (!conjunction.inequalities.empty()) {
            keepFirst(inequality, sentence.place);
            if (polarity.negative)
                keepFirst(negatedInequality, sentence.place);
        }
        for (const Atom& atom : conjunction.atoms) {
            readsRows |= !atom.isBind();
            if (!testsBinding(schema, atom))
                continue;
            keepFirst(bindingTest, {sentence.place, atom.method()});
            if (polarity.negative)
                keepFirst(negatedBindingTest, {sentence.place, atom.method()});
        }
    }
}

void Features::add(const Schema& schema, const Formulas& formulas, const std::vector<FormulaId>& roots, bool negated) {
    if (roots.empty())
        return;
    const Table<FormulaId, Polarity> found = polarities(formulas, roots);
    for (const FormulaId id : found.ids()) {
        const Polarity polarity = found[id];
        if (!polarity.positive && !polarity.negative)
            continue;
        const Operator op = formulas[id].op;
        if (op == Operator::sentence)
            add(schema, formulas.sentence(id), negated ? Polarity{polarity.negative, polarity.positive} : polarity);
        looksFar |= op == Operator::eventually || op == Operator::always || op == Operator::until ||
                    op == Operator::release || op == Operator::weakUntil;
    }
}

Features featuresOf(const Problem& problem) {
    Features features;
    features.add(*problem.schema, problem.formulas, rootsOf(problem));
    if (problem.relevance)
        features.add(*problem.schema, problem.formulas.sentence(problem.relevance->before), {.negative = true});
    return features;
}

} // namespace accltl
