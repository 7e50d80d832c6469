#include "explore/walkthrough.h"

namespace accltl {
namespace {

using Part = Walkthrough::Part;

/// The largest sub-formulas that speak of one step alone.
std::vector<Part> partsWithoutBranching(const Formulas& formulas, FormulaId root) {
    Table<FormulaId, bool> branches(formulas.size());
    std::vector<Part> parts;
    for (const FormulaId id : formulas.below({root})) {
        const Formula& formula = formulas[id];
        branches[id] =
            formula.op == Operator::someNext || formula.op == Operator::everyNext ||
            std::ranges::any_of(formula.operands, [&](FormulaId operand) -> bool { return branches[operand]; });
        for (const FormulaId operand : formula.operands)
            if (branches[id] && !branches[operand])
                parts.push_back({operand});
    }
    return branches[root] ? parts : std::vector<Part>{{root}};
}

std::vector<Part> questionOf(const Specification& specification, const Check& check, Problem& problem) {
    if (check.kind == CheckKind::possible)
        return partsWithoutBranching(problem.formulas,
                                     problem.formulas.adopt(specification.formulas, {check.formula}).front());
    if (check.kind == CheckKind::sat || check.kind == CheckKind::valid)
        return {{problem.formulas.adopt(specification.formulas, {check.formula}).front()}};
    if (problem.relevance)
        return {{problem.relevance->access}, {problem.relevance->before}, {problem.relevance->after}};
    if (check.kind == CheckKind::contained) {
        std::vector<Part> queries;
        for (const Atom::Kind moment : {Atom::Kind::pre, Atom::Kind::post})
            for (const QueryId id : {check.query, check.container})
                queries.push_back(
                    {problem.formulas.make(readAt({specification.queries[id].body.alternatives}, moment))});
        return queries;
    }
    std::vector<Part> guards;
    const std::vector<Automaton::State>& states = problem.automaton->states;
    for (const Automaton::Transition& transition : problem.automaton->transitions)
        guards.push_back(
            {transition.guard, 0, states[transition.source].name + " -> " + states[transition.target].name});
    return guards;
}

std::vector<Part> opened(const Formulas& formulas, const std::vector<Part>& roots, Budget& budget) {
    std::vector<Part> parts;
    Table<FormulaId, bool> seen(formulas.size());
    for (std::vector<Part> pending(roots.rbegin(), roots.rend()); !pending.empty();) {
        budget.poll();
        const Part& part = parts.emplace_back(std::move(pending.back()));
        pending.pop_back();
        const std::vector<FormulaId>& operands = formulas[part.formula].operands;
        for (auto operand = operands.rbegin(); !seen[part.formula] && operand != operands.rend(); ++operand)
            pending.push_back({*operand, part.depth + 1});
        seen[part.formula] = true;
    }
    return parts;
}

void walkBranch(Walkthrough& walk, const std::vector<FormulaId>& roots, std::size_t leaf, Budget& budget) {
    const std::vector<std::size_t> nodes = nodesTo(walk.steps, leaf);
    const Path path = pathTo(walk.steps, leaf);
    std::vector<StepProvenance> provenance = provenanceOf(walk.problem, path, budget);
    const Truths truths = truthsOf(*walk.problem.schema, walk.problem.formulas, roots, path, walk.parameters, budget);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        for (Origin& origin : provenance[i].origins)
            origin.step = nodes[origin.step];
        walk.provenance[nodes[i]] = std::move(provenance[i]);
        budget.poll(1 + walk.parts.size() / 64);
        for (const Part& part : walk.parts)
            if (truths.at(part.formula, i))
                walk.truths.row(part.formula)[nodes[i] / 64] |= std::uint64_t{1} << (nodes[i] % 64);
    }
}

} // namespace

Walkthrough walkThrough(const Specification& specification, const Check& check, Tree steps, Budget& budget) {
    GrowthRules rules = rulesOf(specification, &check);
    Walkthrough walk{std::move(rules.problem), std::move(steps)};
    std::vector<Part> roots = questionOf(specification, check, walk.problem);
    if (asksForPath(check)) {
        for (const Constraint& constraint : rules.constraints)
            if (const FormulaId* formula = std::get_if<FormulaId>(&constraint.rule))
                roots.push_back({*formula, 0, constraint.name});
        Replay replayed = replay(walk.problem, pathTo(walk.steps, walk.steps.nodes.size() - 1), budget);
        walk.parameters = std::move(replayed.parameters);
        walk.relevantSteps = replayed.relevantSteps;
    }
    walk.parts = opened(walk.problem.formulas, roots, budget);
    walk.provenance.resize(walk.steps.nodes.size());
    walk.truths = Truths(walk.problem.formulas.size(), walk.steps.nodes.size());
    std::vector<FormulaId> formulas;
    for (const Part& root : roots)
        formulas.push_back(root.formula);
    for (const std::size_t leaf : leavesOf(walk.steps))
        walkBranch(walk, formulas, leaf, budget);
    return walk;
}

} // namespace accltl
