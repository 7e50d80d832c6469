#include "decide/fragment.h"

#include "decide/features.h"

#include <array>

namespace accltl {
namespace {

Features featuresOfQuestion(const Specification& specification, const Check& check) {
    const Schema& schema = *specification.schema;
    Features features{.looksFar = check.kind != CheckKind::sat && check.kind != CheckKind::valid};
    const auto addQuery = [&](QueryId id, Polarity polarity) {
        const Query& query = specification.queries[id];
        features.add(schema, Sentence{query.body.alternatives, query.place}, polarity);
    };
    if (check.kind == CheckKind::nonempty) {
        std::vector<FormulaId> guards;
        for (const Automaton::Transition& transition : specification.automata[check.automaton].transitions)
            guards.push_back(transition.guard);
        features.add(schema, specification.formulas, guards);
    } else if (check.kind == CheckKind::contained) {
        addQuery(check.query, {.positive = true});
        addQuery(check.container, {.negative = true});
    } else {
        features.add(schema, specification.formulas, {check.formula}, check.kind == CheckKind::valid);
    }
    if (check.kind == CheckKind::relevant)
        addQuery(check.query, {true, true});
    return features;
}

Classification withInequality(const Features& features, const Constraint* key) {
    constexpr Fragment fragment = Fragment::bindingPositiveInequality;
    if (key != nullptr)
        return {fragment, key->place,
                Message::tr("The constraint %1 forbids values to differ, in a check that also depends on the values "
                            "given to methods.",
                            key->name)};
    return {fragment, features.negatedInequality.value_or(*features.inequality),
            Message::tr("Values are compared with !=, in a check that also depends on the values given to methods.")};
}

} // namespace

std::string_view keyword(Fragment fragment) {
    constexpr std::array keywords{"branching",
                                  "automaton",
                                  "next_only",
                                  "nullary",
                                  "nullary_inequality",
                                  "binding_positive",
                                  "binding_positive_inequality",
                                  "full",
                                  "full_inequality"};
    return keywords[static_cast<std::size_t>(fragment)];
}

Message title(Fragment fragment) {
    switch (fragment) {
    case Fragment::branching:
        return Message::tr("branching time");
    case Fragment::automaton:
        return Message::tr("A-automaton");
    case Fragment::nextOnly:
        return Message::tr("0-ary AccLTL with X only");
    case Fragment::nullary:
        return Message::tr("0-ary AccLTL");
    case Fragment::nullaryInequality:
        return Message::tr("0-ary AccLTL with inequality");
    case Fragment::bindingPositive:
        return Message::tr("AccLTL+");
    case Fragment::bindingPositiveInequality:
        return Message::tr("AccLTL+ with inequality");
    case Fragment::full:
        return Message::tr("full AccLTL");
    case Fragment::fullInequality:
        break;
    }
    return Message::tr("full AccLTL with inequality");
}

Message complexity(Fragment fragment) {
    switch (fragment) {
    case Fragment::automaton:
        return Message::tr("2EXPTIME-complete");
    case Fragment::nextOnly:
        return Message::tr("Σ2P-complete");
    case Fragment::nullary:
    case Fragment::nullaryInequality:
        return Message::tr("PSPACE-complete");
    case Fragment::bindingPositive:
        return Message::tr("in 3EXPTIME");
    default:
        return Message::tr("undecidable");
    }
}

Classification classify(const Specification& specification, const Check& check) {
    if (check.kind == CheckKind::possible)
        return {Fragment::branching, check.place,
                Message::tr("A possible check compares several futures of one step.")};
    const Schema& schema = *specification.schema;
    Features features = featuresOfQuestion(specification, check);
    bool testsBindings = check.grounded;
    const Constraint* key = nullptr;
    std::vector<FormulaId> formulas;
    for (const ConstraintId id : constraintsOf(specification, check)) {
        const Constraint& constraint = specification.constraints[id];
        if (const FormulaId* formula = std::get_if<FormulaId>(&constraint.rule))
            formulas.push_back(*formula);
        else
            features.looksFar = true;
        if (const Flow* flow = std::get_if<Flow>(&constraint.rule))
            testsBindings |= !schema.finite(schema.input(flow->method, flow->slot).type);
        if (key == nullptr && std::holds_alternative<FunctionalDependency>(constraint.rule))
            key = &constraint;
    }
    features.add(schema, specification.formulas, formulas);

    const bool unequal = features.inequality || key != nullptr;
    if (const auto& test = features.negatedBindingTest)
        return {unequal ? Fragment::fullInequality : Fragment::full, test->place,
                Message::tr("The values given to %1 are tested under a negation.", schema.methods[test->method].name)};
    if (check.kind == CheckKind::nonempty && !unequal)
        return {Fragment::automaton};
    if (testsBindings || features.bindingTest)
        return unequal ? withInequality(features, key) : Classification{Fragment::bindingPositive};
    if (!features.looksFar)
        return {Fragment::nextOnly};
    return {unequal ? Fragment::nullaryInequality : Fragment::nullary};
}

} // namespace accltl
