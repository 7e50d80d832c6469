// Cuts a theory down before it is chased. A model of what is left becomes a model of the whole once every dropped
// predicate is made true of everything. A value that is never compared needs no cases: any choice does as well.

#include "answer/pruning.h"

#include <algorithm>

namespace accltl::answering {
namespace {

/// The predicates met so far, and those that are still to be followed.
class PredicateWalk {
public:
    explicit PredicateWalk(const Theory& theory) : met_(theory.predicates.size()) {}

    bool met(const Goal& goal) const { return met_[goal.predicate]; }
    void meet(Number predicate) {
        if (!met_[predicate])
            pending_.push_back(predicate);
        met_[predicate] = true;
    }
    void meet(const std::vector<Goal>& goals) {
        for (const Goal& goal : goals)
            meet(goal.predicate);
    }

    /// Visits each rule that has a met predicate on the given side, once for each such atom.
    template <class Visitor>
    void follow(const std::vector<Rule>& rules, std::vector<Goal> Rule::*side, Budget& budget, Visitor visit) {
        std::vector<std::vector<const Rule*>> rulesWith(met_.size());
        for (const Rule& rule : rules)
            for (const Goal& goal : rule.*side)
                rulesWith[goal.predicate].push_back(&rule);
        while (!pending_.empty()) {
            const Number predicate = pending_.back();
            pending_.pop_back();
            budget.poll();
            for (const Rule* rule : rulesWith[predicate])
                visit(*rule);
        }
    }

private:
    std::vector<bool> met_;
    std::vector<Number> pending_;
};

void dropRulesThatLeadNowhere(Theory& theory, Budget& budget) {
    PredicateWalk needed(theory);
    for (const Target& target : theory.targets)
        needed.meet(target.atoms);
    for (const Rule& rule : theory.rules)
        if (!rule.equalities.empty())
            needed.meet(rule.body);
    needed.follow(theory.rules, &Rule::head, budget, [&](const Rule& rule) { needed.meet(rule.body); });

    for (Rule& rule : theory.rules)
        std::erase_if(rule.head, [&](const Goal& goal) { return !needed.met(goal); });
    std::erase_if(theory.rules, [](const Rule& rule) { return rule.head.empty() && rule.equalities.empty(); });
}

void dropRulesThatNeverFire(Theory& theory, Budget& budget) {
    PredicateWalk filled(theory);
    for (const Target& target : theory.targets)
        for (const Goal& atom : std::span(target.atoms).subspan(1))
            filled.meet(theory.hidden(theory.relationSeenAs(atom.predicate)));
    for (const Fact& fact : theory.schema.facts) {
        filled.meet(theory.hidden(fact.relation));
        filled.meet(theory.seen(fact.relation));
    }
    for (const ConstantId value : theory.given)
        filled.meet(theory.known(theory.schema.constants[value].type));

    const auto fires = [&](const Rule& rule) {
        return std::ranges::all_of(rule.body, [&](const Goal& goal) { return filled.met(goal); });
    };
    filled.follow(theory.rules, &Rule::body, budget, [&](const Rule& rule) {
        if (fires(rule))
            filled.meet(rule.head);
    });
    std::erase_if(theory.rules, [&](const Rule& rule) { return !fires(rule); });
}

bool isTested(const Theory& theory, const Goal& goal, const Cell& cell) {
    const std::vector<Number>& tested = theory.predicates[goal.predicate].tested;
    return std::ranges::find(tested, cell.position) != tested.end();
}

/// Marks the finite positions that a rule's body compares, or copies to a tested one. Returns whether any is new.
bool markTests(Theory& theory, const Rule& rule) {
    std::vector<std::size_t> uses(rule.variables.size());
    const auto count = [&](const Cell& cell) {
        if (cell.isVariable)
            ++uses[cell.number];
    };
    for (const Goal& goal : rule.body)
        std::ranges::for_each(goal.cells, count);
    for (const Goal& goal : rule.head)
        for (const Cell& cell : goal.cells)
            if (isTested(theory, goal, cell))
                count(cell);
    for (const auto& equality : rule.equalities) {
        count(equality.first);
        count(equality.second);
    }

    bool marked = false;
    for (const Goal& goal : rule.body)
        for (const Cell& cell : goal.cells) {
            const TypeId type =
                cell.isVariable ? rule.variables[cell.number] : theory.schema.constants[ConstantId(cell.number)].type;
            const bool compared = !cell.isVariable || uses[cell.number] > 1;
            if (theory.schema.finite(type) && compared && !isTested(theory, goal, cell)) {
                theory.predicates[goal.predicate].tested.push_back(cell.position);
                marked = true;
            }
        }
    return marked;
}

} // namespace

void dropIdleRules(Theory& theory, Budget& budget) {
    dropRulesThatLeadNowhere(theory, budget);
    dropRulesThatNeverFire(theory, budget);
}

void findTestedPositions(Theory& theory, Budget& budget) {
    for (const Target& target : theory.targets)
        markTests(theory, {.variables = target.variables, .body = target.atoms});
    for (bool marked = true; marked;) {
        marked = false;
        for (const Rule& rule : theory.rules) {
            budget.poll();
            marked |= markTests(theory, rule);
        }
    }
}

} // namespace accltl::answering
