#include "replay/property.h"

#include "model/normal_form.h"

#include <algorithm>
#include <unordered_set>

namespace accltl::evaluator {
namespace {

/// How far an automaton gets: the steps that it can read, and whether it accepts after all of them.
struct AutomatonRun {
    Time steps = 0;
    bool accepted = false;
};

AutomatonRun runOf(const Automaton& automaton, const Truths& truths, Time length, Budget& budget) {
    std::vector<bool> current(automaton.states.size());
    current[automaton.initial] = true;
    for (Time step = 0; step < length; ++step) {
        budget.poll(1 + automaton.transitions.size() / 128);
        std::vector<bool> next(current.size());
        bool moved = false;
        for (const Automaton::Transition& transition : automaton.transitions)
            if (current[transition.source] && truths.at(transition.guard, step))
                next[transition.target] = moved = true;
        if (!moved)
            return {step};
        current = std::move(next);
    }
    for (std::size_t state = 0; state < current.size(); ++state)
        if (current[state] && automaton.states[state].accepting)
            return {length, true};
    return {length};
}

std::optional<RelevantSteps> relevantStepsOf(const Relevance& relevance, const Truths& truths,
                                             const std::vector<Time>& allowedFrom) {
    std::optional<RelevantSteps> found;
    std::optional<std::size_t> answer;
    // The steps after this one, up to the answer, are all forbidden before this position.
    Time lockedBefore = never;
    for (std::size_t step = allowedFrom.size(); step-- > 0;) {
        if (truths.at(relevance.after, step)) {
            answer = step;
            lockedBefore = never;
        }
        if (answer && step < lockedBefore && truths.at(relevance.access, step) && !truths.at(relevance.before, step))
            found = {step, *answer};
        lockedBefore = std::min(lockedBefore, allowedFrom[step]);
    }
    return found;
}

/// Follows a false formula down through &, G and X, to the step and the named formula that are to blame.
Breach falseFormula(const Formulas& formulas, FormulaId id, const Truths& truths, Time length) {
    std::size_t step = 0;
    std::optional<Breach> named;
    while (true) {
        if (const std::string* name = formulas.name(id))
            named = {Breach::Kind::property, step, 0, Message::tr("At step %1, %2 does not hold.", step + 1, *name)};
        const Formula& formula = formulas[id];
        if (formula.op == Operator::conjunction) {
            id = *std::ranges::find_if(formula.operands, [&](FormulaId part) { return !truths.at(part, step); });
        } else if (formula.op == Operator::always) {
            id = formula.operands.front();
            while (truths.at(id, step))
                ++step;
        } else if ((formula.op == Operator::next || formula.op == Operator::weakNext) && step + 1 < length) {
            id = formula.operands.front();
            ++step;
        } else {
            break;
        }
    }
    return named.value_or(
        Breach{Breach::Kind::property, step, 0,
               Message::tr("At step %1, the path does not do what the check and its constraints ask.", step + 1)});
}

} // namespace

Property::Property(const Problem& problem, const Record& record, Budget& budget)
    : problem_(problem), budget_(budget), valuation_(problem.formulas, rootsOf(problem), record, budget) {
    if (problem.parameters.empty())
        return;
    const auto polarity =
        polarities(problem.formulas, {problem.relevance ? problem.relevance->after : problem.formula});
    for (const FormulaId id : polarity.ids()) {
        if (!polarity[id].positive || problem.formulas[id].op != Operator::sentence)
            continue;
        for (const Conjunction& query : problem.formulas.sentence(id).alternatives) {
            std::vector<bool> mentioned(problem.parameters.size());
            forEachTerm(query, [&](Term term) {
                if (term.isParameter())
                    mentioned[term.index] = true;
            });
            if (std::ranges::count(mentioned, false) == 0)
                answering_.emplace_back(query, problem.parameters.size(), record, budget);
        }
    }
}

std::optional<Property::Proof> Property::provedOn(const Timeline& timeline, const std::vector<Time>& allowedFrom) {
    if (problem_.parameters.empty())
        return provedWith({}, timeline, allowedFrom);
    std::optional<Proof> proof;
    std::unordered_set<Numbers, SequenceHash> tried;
    Lease lease(budget_);
    const auto proves = [&](const Numbers& answer) {
        if (tried.insert(answer).second) {
            lease.grow(64 + sizeof(Number) * answer.size());
            proof = provedWith(answer, timeline, allowedFrom);
        }
        return proof.has_value();
    };
    for (Matcher& matcher : answering_)
        if (matcher.forEachAnswer(timeline, proves))
            break;
    return proof;
}

std::optional<Property::Proof> Property::provedWith(const Numbers& parameters, const Timeline& timeline,
                                                    const std::vector<Time>& allowedFrom) {
    const Truths truths = valuation_.on(timeline, parameters);
    if (!truths.at(problem_.formula, 0) ||
        (problem_.automaton && !runOf(*problem_.automaton, truths, timeline.length(), budget_).accepted))
        return std::nullopt;
    if (!problem_.relevance)
        return Proof{parameters};
    const std::optional<RelevantSteps> steps = relevantStepsOf(*problem_.relevance, truths, allowedFrom);
    return steps ? std::optional(Proof{parameters, steps}) : std::nullopt;
}

Breach Property::complaint(const Timeline& timeline) {
    const auto overall = [](Message message) { return Breach{Breach::Kind::property, {}, 0, std::move(message)}; };
    if (!problem_.parameters.empty() && !problem_.relevance)
        return overall(Message::tr("The path breaks a constraint, or the first query has no answer on it that the "
                                   "second one lacks."));
    // What is left to blame reads no parameter, so any values will do.
    const Truths truths = valuation_.on(timeline, Numbers(problem_.parameters.size()));
    if (!truths.at(problem_.formula, 0))
        return falseFormula(problem_.formulas, problem_.formula, truths, timeline.length());
    if (!problem_.automaton)
        return overall(Message::tr("On this path, the access does not lead to a new answer of the query."));
    const std::string& name = problem_.automaton->name;
    const Time steps = runOf(*problem_.automaton, truths, timeline.length(), budget_).steps;
    if (steps == timeline.length())
        return overall(Message::tr("The path ends while the automaton %1 is in no accepting state.", name));
    return {Breach::Kind::property, steps, 0,
            Message::tr("The automaton %1 has no transition for step %2.", name, steps + 1)};
}

} // namespace accltl::evaluator
