#include "answer/answerability.h"

#include "answer/canonical.h"
#include "answer/entailment.h"

namespace accltl {
namespace {

using answering::Steps;

constexpr std::uint64_t effortForShortening = 100'000;

/// The first proof may have looked up rows that the dependencies imply anyway, so each method is left out in turn.
Steps withoutSpareMethods(answering::Question question, Steps steps, Budget& budget) {
    const std::vector<MethodId> candidates = steps.methods();
    Budget share(budget, {.effort = effortForShortening});
    for (auto spare = candidates.rbegin(); spare != candidates.rend() && !share.reached(); ++spare) {
        question.methods = steps.methods();
        if (std::erase(question.methods, *spare) == 0)
            continue;
        try {
            Budget turn(share, {.effort = effortForShortening / 4});
            if (answering::isAnswerable(question, turn))
                steps = answering::investigate(question, turn).steps;
        } catch (const Exhausted&) {
            // The plan is right as it stands.
        }
    }
    return steps;
}

Message reasonForYes(const Schema& schema, const Query& query, const Steps& steps) {
    std::vector<std::string> methods;
    for (const MethodId method : steps.methods())
        methods.push_back(schema.methods[method].name);
    if (methods.empty())
        return Message::tr(
            "%1 needs no access: its answers, if it can have any, follow from what is known at the start.", query.name);
    return Message::tr("Every answer of %1 can be found with %2.", query.name, Message::list(methods));
}

} // namespace

Answerability decideAnswerable(const Specification& specification, const Query& query, Budget& budget) {
    const Schema& schema = *specification.schema;
    const answering::Question question = answering::questionOf(schema, specification.dependencies, query);
    answering::Finding finding = answering::investigate(question, budget);
    if (!finding.answerable) {
        Message reason =
            Message::tr("Answers of %1 can be missed: %2", query.name, finding.obstacles.front().explanation);
        return {.verdict = Verdict::no, .reason = std::move(reason), .obstacles = std::move(finding.obstacles)};
    }
    const Steps steps = withoutSpareMethods(question, std::move(finding.steps), budget);
    const bool equates = std::ranges::any_of(specification.dependencies,
                                             [](const Dependency& rule) { return !rule.equalities.empty(); });
    if (steps.methods().empty() && equates && !schema.facts.empty() &&
        answering::knownRowsConflict(answering::theoryOf(question, budget), budget))
        return {.verdict = Verdict::yes,
                .reason = Message::tr("The known rows break a dependency, so no database obeys them all, and this "
                                      "verdict says nothing about %1.",
                                      query.name)};
    return {.verdict = Verdict::yes, .reason = reasonForYes(schema, query, steps), .plan = steps.describe(schema)};
}

} // namespace accltl
