#include "explore/rules.h"

#include "answer/reachability.h"
#include "explore/prospect.h"
#include "replay/breach.h"

#include <algorithm>

namespace accltl {
namespace {

/// What one formula constraint may cost before it is given the benefit of the doubt.
constexpr std::uint64_t effortToObject = 300'000;

template <class Rule>
Objection objectionOfRule(const GrowthRules& rules, const Breach& breach) {
    std::size_t passed = 0;
    const auto constraint = std::ranges::find_if(rules.constraints, [&](const Constraint& candidate) {
        return std::holds_alternative<Rule>(candidate.rule) && passed++ == breach.rule;
    });
    return {*breach.step, constraint->name, constraint->place, breach.message};
}

Objection objectionOf(const GrowthRules& rules, const Path& path, Breach breach) {
    const std::size_t step = breach.step.value_or(0);
    const Method& method = rules.problem.schema->methods[path[step].method];
    breach.step = step;
    switch (breach.kind) {
    case Breach::Kind::disjointness:
        return objectionOfRule<Disjointness>(rules, breach);
    case Breach::Kind::dependency:
        return objectionOfRule<FunctionalDependency>(rules, breach);
    case Breach::Kind::order:
        return objectionOfRule<Order>(rules, breach);
    case Breach::Kind::flow:
        return objectionOfRule<Flow>(rules, breach);
    case Breach::Kind::grounded:
        return {step, "grounded", {}, breach.message};
    case Breach::Kind::exact:
        return {step, "exact", method.place, breach.message};
    case Breach::Kind::idempotent:
        return {step, "idempotent", method.place, breach.message};
    default:
        return {step, method.name, method.place, breach.message};
    }
}

/// The first step after which no path meets the problem, if one is found.
std::optional<std::size_t> fatalStep(const Problem& problem, const Path& path, Budget& budget) {
    const auto fatal = [&](std::size_t step) {
        Budget share(budget, {.effort = effortToObject});
        const Verdict verdict =
            prospectOf(problem, {path.begin(), path.begin() + std::ptrdiff_t(step) + 1}, share).verdict;
        budget.poll();
        return verdict == Verdict::no;
    };
    std::size_t first = 0;
    std::size_t last = path.size() - 1;
    if (!fatal(last))
        return std::nullopt;
    while (first < last) {
        const std::size_t middle = (first + last) / 2;
        if (fatal(middle))
            last = middle;
        else
            first = middle + 1;
    }
    return last;
}

void addFormulaObjections(const GrowthRules& rules, const Path& path, std::vector<Objection>& objections,
                          Budget& budget) {
    // Each constraint is tried without any other restriction, so that the blame is its own.
    auto schema = std::make_shared<Schema>(*rules.problem.schema);
    for (Method& method : schema->methods)
        method.mode = Mode::plain;
    for (const Constraint& constraint : rules.constraints) {
        const FormulaId* formula = std::get_if<FormulaId>(&constraint.rule);
        if (formula == nullptr)
            continue;
        Problem alone{.schema = schema, .known = rules.problem.known};
        alone.formula = alone.formulas.adopt(rules.problem.formulas, {*formula}).front();
        if (const std::optional<std::size_t> step = fatalStep(alone, path, budget))
            objections.push_back({*step, constraint.name, constraint.place,
                                  Message::tr("After step %1 it can no longer hold, whatever follows.", *step + 1)});
    }
}

} // namespace

bool asksForPath(const Check& check) {
    return check.kind != CheckKind::answerable && check.kind != CheckKind::possible;
}

GrowthRules rulesOf(const Specification& specification, const Check* check) {
    const bool answerable = check != nullptr && check->kind == CheckKind::answerable;
    const Check anyPath =
        check == nullptr ? Check{} : Check{.grounded = answerable || check->grounded, .without = check->without};
    const Check& asked = check != nullptr && asksForPath(*check) ? *check : anyPath;
    GrowthRules rules{problemOf(specification, asked)};
    if (answerable)
        rules.problem.known = specification.schema->knownWith(constantsOf(specification.queries[check->query].body));
    for (const ConstraintId id : constraintsOf(specification, asked)) {
        Constraint& constraint = rules.constraints.emplace_back(specification.constraints[id]);
        if (FormulaId* formula = std::get_if<FormulaId>(&constraint.rule))
            *formula = rules.problem.formulas.adopt(specification.formulas, {*formula}).front();
    }
    return rules;
}

std::vector<Objection> objectionsTo(const GrowthRules& rules, const Path& path, Budget& budget) {
    std::vector<Objection> objections;
    if (path.empty())
        return objections;
    for (const Breach& breach : breachesOf(rules.problem, path, budget))
        objections.push_back(objectionOf(rules, path, breach));
    addFormulaObjections(rules, path, objections, budget);
    std::ranges::stable_sort(objections, {}, &Objection::step);
    return objections;
}

std::vector<std::vector<Objection>> objectionsTo(const GrowthRules& rules, const Tree& tree, Budget& budget) {
    std::vector<std::vector<Objection>> objections(tree.nodes.size());
    std::vector<bool> judged(tree.nodes.size());
    for (const std::size_t leaf : leavesOf(tree)) {
        const std::vector<std::size_t> nodes = nodesTo(tree, leaf);
        for (Objection& objection : objectionsTo(rules, pathTo(tree, leaf), budget))
            if (const std::size_t node = nodes[objection.step]; !judged[node])
                objections[node].push_back(std::move(objection));
        for (const std::size_t node : nodes)
            judged[node] = true;
    }
    return objections;
}

} // namespace accltl
