// The automaton can double with each temporal conjunct of the formula, although few of them usually matter. So when
// there are many, the search starts without them, and takes in only those that its paths break. Leaving a conjunct out
// only adds paths, so "no path" is a proof at any point.
#include "stages/search.h"

#include "model/normal_form.h"
#include "replay/truth.h"
#include "stages/stage_search.h"
#include "support/sorted.h"

namespace accltl {
namespace {

using Conjuncts = std::vector<FormulaId>;

/// This many conjuncts make an automaton that is small enough to build outright.
constexpr std::size_t fewConjuncts = 5;

std::optional<Path> searchWhole(const Problem& problem, Budget& budget) {
    AAutomaton automaton(problem, budget);
    const Catalogue catalogue(problem);
    StageSearch search(automaton, catalogue, budget);
    while (search.advance()) {
    }
    return search.path();
}

/// Whether the formula adds states to the automaton, and can be tested on a path without knowing the parameters.
bool worthDeferring(const Formulas& formulas, FormulaId id) {
    const bool invariant = formulas[id].op == Operator::release && formulas[id].operands.front() == Formulas::falsity;
    bool temporal = false;
    bool parametric = false;
    for (const FormulaId part : formulas.below({invariant ? formulas[id].operands.back() : id})) {
        const Operator op = formulas[part].op;
        temporal |=
            op == Operator::next || op == Operator::weakNext || op == Operator::until || op == Operator::release;
        if (op == Operator::sentence)
            for (const Conjunction& query : formulas.sentence(part).alternatives)
                forEachTerm(query, [&](Term term) { parametric |= term.isParameter(); });
    }
    return temporal && !parametric;
}

class FocusedSearch {
public:
    FocusedSearch(Problem problem, Budget& budget) : problem_(std::move(problem)), budget_(budget) {
        Formulas& formulas = problem_.formulas;
        for (const FormulaId conjunct :
             conjunctsOf(formulas, negationNormalForm(formulas, {problem_.formula}).front())) {
            budget.poll(1 + formulas.size() / 256);
            (worthDeferring(formulas, conjunct) ? deferred_ : always_).push_back(conjunct);
        }
    }

    std::optional<Path> run() {
        if (deferred_.size() <= fewConjuncts)
            return searchWhole(problem_, budget_);
        std::optional<Path> path = searchWith({});
        Conjuncts taken;
        while (path) {
            const Conjuncts broken = brokenBy(*path);
            if (broken.empty())
                break;
            if (taken.empty() && std::ranges::any_of(broken, [&](FormulaId goal) { return outOfReach(goal, broken); }))
                return std::nullopt;
            // A path of a relaxation can break what it was asked to meet, and then there is nothing more to take in.
            const std::size_t before = taken.size();
            std::ranges::copy(broken, std::back_inserter(taken));
            sortUnique(taken);
            if (taken.size() == before)
                break;
            path = searchWith(taken);
        }
        return path;
    }

private:
    std::optional<Path> searchWith(Conjuncts conjuncts) {
        conjuncts.insert(conjuncts.end(), always_.begin(), always_.end());
        problem_.formula = problem_.formulas.make(Operator::conjunction, std::move(conjuncts));
        budget_.poll(problem_.formulas.size());
        return searchWhole(problem_, budget_);
    }

    Conjuncts brokenBy(const Path& path) const {
        const Truths truths = truthsOf(*problem_.schema, problem_.formulas, deferred_, path, {}, budget_);
        Conjuncts broken;
        std::ranges::copy_if(deferred_, std::back_inserter(broken), [&](FormulaId id) { return !truths.at(id, 0); });
        return broken;
    }

    /// Tries one goal apart from the others, with a few of the conjuncts that only the way to it breaks.
    bool outOfReach(FormulaId goal, const Conjuncts& goals) {
        for (Conjuncts taken{goal}; taken.size() <= fewConjuncts;) {
            const std::optional<Path> path = searchWith(taken);
            if (!path)
                return true;
            Conjuncts rules;
            std::ranges::set_difference(brokenBy(*path), goals, std::back_inserter(rules));
            if (rules.empty())
                break;
            taken.push_back(rules.front());
        }
        return false;
    }

    Problem problem_;
    Budget& budget_;
    /// Both in order.
    Conjuncts always_;
    Conjuncts deferred_;
};

} // namespace

std::optional<Path> searchByStages(const Problem& problem, Budget& budget) {
    return FocusedSearch(problem, budget).run();
}

} // namespace accltl
