#include "decide/warnings.h"

#include "decide/path_search.h"

#include <algorithm>

namespace accltl {
namespace {

Message noPathAtAll(const Specification& specification, const Check& check, const Problem& problem,
                    std::uint64_t effort, Budget& budget) {
    Problem any = problemOf(specification, {.formula = Formulas::truth, .without = check.without});
    any.known = problem.known;
    any.grounded = check.grounded;
    if (problem.schema->methods.empty() || !tryFindPath(any, effort, budget).impossible)
        return {};
    any.grounded = false;
    if (!check.grounded || tryFindPath(any, effort, budget).impossible)
        return Message::tr("The constraints leave no path at all, so this verdict says nothing about the question.");
    const Problem unconstrained{.schema = problem.schema, .grounded = true, .known = problem.known};
    if (!tryFindPath(unconstrained, effort, budget).path)
        return {};
    return Message::tr(
        "The constraints leave no grounded path at all, so this verdict says nothing about the question.");
}

bool accessIsIndispensable(Problem problem, std::uint64_t effort, Budget& budget) {
    const Relevance relevance = *std::exchange(problem.relevance, std::nullopt);
    Formulas& formulas = problem.formulas;
    const FormulaId constraints = problem.formula;
    const auto both = [&](FormulaId a, FormulaId b) { return formulas.make(Operator::conjunction, {a, b}); };
    const FormulaId gain = both(formulas.negation(relevance.before), relevance.after);
    problem.formula = both(constraints, formulas.make(Operator::eventually, {gain}));
    if (!tryFindPath(problem, effort, budget).path)
        return false;
    const FormulaId other = formulas.negation(relevance.access);
    problem.formula = both(constraints, formulas.make(Operator::until, {other, both(other, gain)}));
    return tryFindPath(problem, effort, budget).impossible;
}

std::optional<Diagnostic> warningAt(const Check& check, Message message) {
    return message.empty() ? std::nullopt
                           : std::optional(Diagnostic{Severity::warning, check.place, std::move(message)});
}

} // namespace

std::optional<Diagnostic> warningOfNoPath(const Specification& specification, const Check& check,
                                          const Problem& problem, std::uint64_t effort, Budget& budget) {
    const std::vector<ConstraintId> constraints = constraintsOf(specification, check);
    if (constraints.empty())
        return std::nullopt;
    Message message = noPathAtAll(specification, check, problem, effort, budget);
    const auto isFormula = [&](ConstraintId id) {
        return std::holds_alternative<FormulaId>(specification.constraints[id].rule);
    };
    if (message.empty() && problem.relevance && std::ranges::any_of(constraints, isFormula) &&
        accessIsIndispensable(problem, effort, budget))
        message = Message::tr("%1 never gains an answer without this access to %2, and yet the access is not relevant, "
                              "because a constraint that is a formula unlocks nothing. If one of them says what has to "
                              "come first, write it as a flow or an order.",
                              specification.queries[check.query].name, problem.schema->methods[check.method].name);
    return warningAt(check, std::move(message));
}

std::optional<Diagnostic> warningOfIgnoredRules(const Specification& specification, const Check& check) {
    std::vector<std::string> names;
    for (const ConstraintId id : constraintsOf(specification, check))
        names.push_back(specification.constraints[id].name);
    for (const Method& method : specification.schema->methods)
        if (method.mode != Mode::plain)
            names.push_back(method.name);
    if (names.empty())
        return std::nullopt;
    return warningAt(check, Message::tr("A possible check ignores constraints, and treats exact and idempotent methods "
                                        "as plain ones. This concerns %1.",
                                        Message::list(names)));
}

} // namespace accltl
