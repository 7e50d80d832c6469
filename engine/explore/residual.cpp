// What is left of a problem after a prefix. The rows that it revealed become the initial instance, which is all that
// groundedness, flows, keys and disjointness look back on. The formula is progressed, the automaton starts in the
// states that it has reached, and orders that are fulfilled fall away. For relevance there are two cases: the access
// is still to come, or it is in the prefix and the chain of unlocked steps goes on.

#include "explore/residual.h"

#include "explore/progression.h"
#include "explore/promises.h"
#include "explore/unlocking.h"
#include "replay/replay.h"
#include "replay/responses.h"
#include "replay/truth.h"
#include "support/sorted.h"

#include <algorithm>

namespace accltl {
namespace {

bool readsParameters(const Formulas& formulas, FormulaId root) {
    bool found = false;
    for (const FormulaId id : formulas.below({root}))
        if (formulas[id].op == Operator::sentence)
            for (const Conjunction& conjunction : formulas.sentence(id).alternatives)
                forEachTerm(conjunction, [&](Term term) { found |= term.isParameter(); });
    return found;
}

class ResidualBuilder {
public:
    ResidualBuilder(const Problem& problem, const Path& prefix, Budget& budget)
        : problem_(problem), prefix_(prefix), budget_(budget), rest_(problem), schema_(*problem.schema) {}

    std::vector<Problem> build() && {
        revealRows();
        dropFulfilledOrders();
        std::vector<FormulaId> duties = keepPromises(schema_, rest_.formulas, prefix_);
        rest_.schema = std::make_shared<Schema>(std::move(schema_));
        duties.push_back(remainingFormula());
        if (duties.back() == Formulas::falsity || (rest_.automaton && !advanceAutomaton()))
            return {};
        rest_.formula = rest_.formulas.make(Operator::conjunction, std::move(duties));
        if (!rest_.relevance)
            return {rest_};
        if (prefixMeets(Formulas::truth)) {
            rest_.relevance.reset();
            rest_.parameters.clear();
            return {rest_};
        }
        if (std::optional<Sentence> unlocked = carriesOnUnlocking(problem_, prefix_, rest_.schema->constants, budget_))
            return {chainGoingOn(std::move(*unlocked)), rest_};
        return {rest_};
    }

private:
    void revealRows() {
        for (const Step& step : prefix_) {
            // A guess stays unknown, but no invented value may be written like it.
            for (const Value& value : step.binding)
                schema_.constants.intern(value);
            for (const Row& row : step.response) {
                budget_.poll(row.size());
                Fact fact{schema_.methods[step.method].relation};
                for (const Value& value : row)
                    fact.row.push_back(schema_.constants.intern(value));
                rest_.known.insert(rest_.known.end(), fact.row.begin(), fact.row.end());
                schema_.facts.push_back(std::move(fact));
            }
        }
        sortUnique(schema_.facts);
        sortUnique(rest_.known);
    }

    void dropFulfilledOrders() {
        Table<MethodId, bool> used(schema_.methods.size());
        for (const Step& step : prefix_)
            used[step.method] = true;
        std::erase_if(rest_.orders, [&](const Order& order) -> bool { return used[order.first]; });
    }

    /// Only the question of `contained` has parameters. It asks for some instance on the path, so either the prefix
    /// has settled it for good, or all of it is left.
    FormulaId remainingFormula() {
        const Formula& whole = problem_.formulas[problem_.formula];
        std::vector<FormulaId> parts =
            whole.op == Operator::conjunction ? whole.operands : std::vector{problem_.formula};
        std::optional<FormulaId> question;
        if (!problem_.parameters.empty() && !parts.empty() && readsParameters(problem_.formulas, parts.front())) {
            question = parts.front();
            parts.erase(parts.begin());
        }
        Formulas& formulas = rest_.formulas;
        const FormulaId others = formulas.make(Operator::conjunction, std::move(parts));
        const FormulaId left = progressed(*problem_.schema, formulas, others, prefix_, budget_);
        if (!question || left == Formulas::falsity)
            return left;
        if (!prefixMeets(*question))
            return formulas.make(Operator::conjunction, {*question, left});
        rest_.parameters.clear();
        return left;
    }

    /// Whether the prefix would be a witness if the problem had this formula in the place of its own.
    bool prefixMeets(FormulaId formula) {
        Problem eased = problem_;
        eased.formula = formula;
        return !prefix_.empty() && !replay(eased, prefix_, budget_).fault;
    }

    /// Adds an initial state with the ways out of all the states reached. False if there is no way out.
    bool advanceAutomaton() {
        if (prefix_.empty())
            return true;
        Automaton& automaton = *rest_.automaton;
        const std::vector<Automaton::Transition>& transitions = problem_.automaton->transitions;
        const Truths truths = truthsOf(*problem_.schema, problem_.formulas, rootsOf(problem_), prefix_, {}, budget_);
        std::vector<bool> reached(automaton.states.size());
        reached[automaton.initial] = true;
        for (std::size_t step = 0; step < prefix_.size(); ++step) {
            budget_.poll(transitions.size());
            std::vector<bool> next(reached.size());
            for (const Automaton::Transition& transition : transitions)
                if (reached[transition.source] && truths.at(transition.guard, step))
                    next[transition.target] = true;
            reached = std::move(next);
        }
        automaton.initial = static_cast<std::uint32_t>(automaton.states.size());
        automaton.states.push_back({"resumed"});
        for (const Automaton::Transition& transition : transitions)
            if (reached[transition.source])
                automaton.transitions.push_back({automaton.initial, transition.target, transition.guard});
        return automaton.transitions.size() > transitions.size();
    }

    /// The chain has given no answer so far, so an answer that was lacking at the access is one that is lacking now.
    Problem chainGoingOn(Sentence unlockedStep) const {
        Problem chain = rest_;
        Formulas& formulas = chain.formulas;
        const FormulaId unlocked = formulas.make(std::move(unlockedStep));
        const FormulaId answers = formulas.make(Operator::conjunction, {unlocked, chain.relevance->after});
        chain.formula = formulas.make(Operator::conjunction, {chain.formula, formulas.negation(chain.relevance->before),
                                                              formulas.make(Operator::until, {unlocked, answers})});
        chain.relevance.reset();
        return chain;
    }

    const Problem& problem_;
    const Path& prefix_;
    Budget& budget_;
    Problem rest_;
    Schema schema_;
};

} // namespace

std::vector<Problem> residualsOf(const Problem& problem, const Path& prefix, Budget& budget) {
    return ResidualBuilder(problem, prefix, budget).build();
}

Path resumed(const Schema& schema, Path prefix, Path residualPath) {
    for (Step& step : withoutMarks(schema, std::move(residualPath)))
        prefix.push_back(std::move(step));
    return withRepeatedRows(schema, std::move(prefix));
}

} // namespace accltl
