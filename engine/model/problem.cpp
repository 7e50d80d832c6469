#include "model/problem.h"

#include <algorithm>

namespace accltl {
namespace {

class ProblemBuilder {
public:
    ProblemBuilder(const Specification& specification, const Check& check)
        : specification_(specification), check_(check) {
        problem_.schema = specification.schema;
        problem_.grounded = check.grounded;
    }

    Problem build() && {
        std::vector<FormulaId> parts{question()};
        for (const FormulaId constraint : adopt(addConstraints()))
            parts.push_back(constraint);
        problem_.formula = parts.size() == 1 ? parts.front() : formulas().make(Operator::conjunction, parts);
        problem_.known = problem_.schema->knownWith(std::move(problem_.known));
        return std::move(problem_);
    }

private:
    Formulas& formulas() { return problem_.formulas; }

    std::vector<FormulaId> adopt(const std::vector<FormulaId>& roots) {
        return formulas().adopt(specification_.formulas, roots);
    }

    FormulaId question() {
        switch (check_.kind) {
        case CheckKind::valid:
            return formulas().negation(adopt({check_.formula}).front());
        case CheckKind::nonempty:
            addAutomaton();
            return Formulas::truth;
        case CheckKind::contained:
            return counterexample();
        case CheckKind::relevant:
            addRelevance();
            return Formulas::truth;
        default:
            return adopt({check_.formula}).front();
        }
    }

    void addAutomaton() {
        problem_.automaton = specification_.automata[check_.automaton];
        std::vector<FormulaId> guards;
        for (const Automaton::Transition& transition : problem_.automaton->transitions)
            guards.push_back(transition.guard);
        guards = adopt(guards);
        for (std::size_t i = 0; i < guards.size(); ++i)
            problem_.automaton->transitions[i].guard = guards[i];
    }

    void addRelevance() {
        problem_.parameters = specification_.queries[check_.query].head;
        const FormulaId access = adopt({check_.formula}).front();
        know(formulas().sentence(access));
        problem_.relevance = {access, query(check_.query, Atom::Kind::pre), query(check_.query, Atom::Kind::post)};
    }

    /// Example 2.2: some instance of the path has an answer of the first query that the second lacks.
    FormulaId counterexample() {
        problem_.parameters = specification_.queries[check_.query].head;
        std::vector<FormulaId> moments;
        for (const Atom::Kind moment : {Atom::Kind::pre, Atom::Kind::post}) {
            const FormulaId answered = query(check_.query, moment);
            const FormulaId missed = formulas().negation(query(check_.container, moment));
            moments.push_back(formulas().make(Operator::conjunction, {answered, missed}));
        }
        // Every instance but the initial one is the `post` of some step.
        return formulas().make(Operator::disjunction,
                               {moments.front(), formulas().make(Operator::eventually, {moments.back()})});
    }

    FormulaId query(QueryId id, Atom::Kind moment) {
        const Query& query = specification_.queries[id];
        know(query.body);
        const FormulaId formula = formulas().make(readAt({query.body.alternatives}, moment));
        std::string name = query.name + (moment == Atom::Kind::pre ? "_pre" : "_post");
        for (std::size_t i = 0; i < problem_.parameters.size(); ++i)
            name += (i == 0 ? "(" : ", ") + problem_.parameters[i].name;
        formulas().setName(formula, problem_.parameters.empty() ? name : name + ")");
        return formula;
    }

    void know(const Sentence& sentence) {
        std::ranges::copy(constantsOf(sentence), std::back_inserter(problem_.known));
    }

    /// Returns those that are formulas.
    std::vector<FormulaId> addConstraints() {
        std::vector<FormulaId> asFormulas;
        for (const ConstraintId id : constraintsOf(specification_, check_)) {
            const auto& rule = specification_.constraints[id].rule;
            const auto collect = [&]<class Rule>(std::vector<Rule>& rules) {
                if (const Rule* found = std::get_if<Rule>(&rule))
                    rules.push_back(*found);
            };
            collect(asFormulas);
            collect(problem_.disjointness);
            collect(problem_.dependencies);
            collect(problem_.orders);
            collect(problem_.flows);
        }
        return asFormulas;
    }

    const Specification& specification_;
    const Check& check_;
    Problem problem_;
};

} // namespace

Problem problemOf(const Specification& specification, const Check& check) {
    return ProblemBuilder(specification, check).build();
}

std::vector<ConstraintId> constraintsOf(const Specification& specification, const Check& check) {
    Table<ConstraintId, bool> lifted(specification.constraints.size());
    for (const ConstraintId id : check.without)
        lifted[id] = true;
    std::vector<ConstraintId> inForce;
    for (const ConstraintId id : specification.constraints.ids())
        if (!lifted[id])
            inForce.push_back(id);
    return inForce;
}

Verdict verdictWithPath(CheckKind kind) {
    return kind == CheckKind::valid || kind == CheckKind::contained ? Verdict::no : Verdict::yes;
}

std::vector<FormulaId> rootsOf(const Problem& problem) {
    std::vector<FormulaId> roots{problem.formula};
    if (problem.automaton)
        for (const Automaton::Transition& transition : problem.automaton->transitions)
            roots.push_back(transition.guard);
    if (problem.relevance)
        roots.insert(roots.end(), {problem.relevance->access, problem.relevance->before, problem.relevance->after});
    return roots;
}

} // namespace accltl
