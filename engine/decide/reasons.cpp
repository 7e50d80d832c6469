#include "decide/reasons.h"

#include <algorithm>
#include <span>
#include <unordered_set>

namespace accltl {
namespace {

/// The methods of some steps, each once, in order of first use.
Message methodsOf(const Schema& schema, std::span<const Step> steps) {
    std::vector<std::string> names;
    std::unordered_set<MethodId> seen;
    for (const Step& step : steps)
        if (seen.insert(step.method).second)
            names.push_back(schema.methods[step.method].name);
    return Message::list(names);
}

Message subjectOf(const Specification& specification, const Check& check) {
    const std::string* name = specification.formulas.name(check.formula);
    return name != nullptr ? Message::verbatim(*name) : Message::tr("the formula");
}

/// A clause that says what "no path" means for the check.
Message meaningOfNoPath(const Specification& specification, const Check& check) {
    switch (check.kind) {
    case CheckKind::valid:
        return Message::tr("Every sequence of calls does what %1 asks", subjectOf(specification, check));
    case CheckKind::nonempty:
        return Message::tr("The automaton %1 accepts no sequence of calls",
                           specification.automata[check.automaton].name);
    case CheckKind::contained:
        return Message::tr("Whatever calls are made, each answer of %1 is also an answer of %2",
                           specification.queries[check.query].name, specification.queries[check.container].name);
    case CheckKind::relevant:
        return Message::tr("This call to %1 cannot lead to a new answer of %2",
                           specification.schema->methods[check.method].name, specification.queries[check.query].name);
    default:
        return Message::tr("No sequence of calls does what %1 asks", subjectOf(specification, check));
    }
}

Message causeInCore(const Specification& specification, const Core& core) {
    std::vector<std::string> names;
    for (const ConstraintId id : core.constraints)
        names.push_back(specification.constraints[id].name);
    if (names.empty())
        return {};
    return names.size() == 1 ? Message::tr("this follows from the constraint %1", names.front())
                             : Message::tr("this follows from the constraints %1", Message::list(names));
}

Message causeInGuess(const Schema& schema, const Guess& guess) {
    const Column& input = schema.input(guess.method, guess.slot);
    const std::string& method = schema.methods[guess.method].name;
    if (guess.unlearnable)
        return Message::tr("no value of the type %1 can ever be learnt, and %2 needs one for its input %3",
                           schema.types[input.type].name, method, input.name);
    return Message::tr("to get around this, one would have to guess the input %1 of %2", input.name, method);
}

/// What can be said of an irrelevant access whatever made it so.
Message causeInQuery(const Specification& specification, const Check& check) {
    const Query& query = specification.queries[check.query];
    if (query.body.alternatives.empty())
        return Message::tr("%1 contradicts itself, and never has an answer", query.name);
    const RelationId relation = specification.schema->methods[check.method].relation;
    for (const Conjunction& conjunction : query.body.alternatives)
        if (std::ranges::any_of(conjunction.atoms, [&](const Atom& atom) { return atom.relation() == relation; }))
            return Message::tr("no row that it can return adds an answer, and it unlocks no call that does");
    const std::string& name = specification.schema->relations[relation].name;
    if (!check.grounded && constraintsOf(specification, check).empty())
        return Message::tr(
            "%1 does not read %2, and without grounded every input may be guessed, so no call unlocks another",
            query.name, name);
    return Message::tr("%1 does not read %2, and the call unlocks no other that adds an answer", query.name, name);
}

Message whatEndedIt(Limit limit) {
    switch (limit) {
    case Limit::time:
        return Message::tr("The time ran out before a verdict was proved");
    case Limit::memory:
        return Message::tr("The memory limit was reached before a verdict was proved");
    case Limit::effort:
        return Message::tr("The limit on effort was reached before a verdict was proved");
    case Limit::stop:
        break;
    }
    return Message::tr("The check was stopped before a verdict was proved");
}

Message howFarItGot(const SearchLog& log) {
    if (log.treesRuledOut > 0)
        return Message::tr("each tree tried so far (%1 in all) fails at an AX", log.treesRuledOut);
    if (log.stepsRuledOut > 0)
        return Message::tr("no path up to the length %1 is a witness", log.stepsRuledOut);
    return {};
}

/// A sentence of one clause, or of one that the others explain.
Message sentenceOf(const Message& main, std::vector<Message> others) {
    std::erase_if(others, [](const Message& clause) { return clause.empty(); });
    if (others.empty())
        return Message::tr("%1.", main);
    return others.size() == 1 ? Message::tr("%1: %2.", main, others[0])
                              : Message::tr("%1: %2; %3.", main, others[0], others[1]);
}

} // namespace

Message reasonForPath(const Specification& specification, const Check& check, const Path& witness,
                      const std::optional<RelevantSteps>& steps) {
    const Schema& schema = *specification.schema;
    const Message methods = methodsOf(schema, witness);
    switch (check.kind) {
    case CheckKind::valid:
        return Message::tr("Calling %1 can break what %2 asks.", methods, subjectOf(specification, check));
    case CheckKind::nonempty:
        return Message::tr("The automaton %1 accepts a sequence of calls to %2.",
                           specification.automata[check.automaton].name, methods);
    case CheckKind::contained:
        return Message::tr("When calling %1, there can be an answer of %2 that is no answer of %3.", methods,
                           specification.queries[check.query].name, specification.queries[check.container].name);
    case CheckKind::relevant:
        break;
    default:
        return Message::tr("Calling %1 can do what %2 asks.", methods, subjectOf(specification, check));
    }
    const std::string& method = schema.methods[check.method].name;
    const std::string& query = specification.queries[check.query].name;
    if (!steps)
        return Message::tr("This call to %1 can lead to a new answer of %2.", method, query);
    if (steps->access == steps->answer)
        return Message::tr("This call to %1 can return a row that gives %2 a new answer.", method, query);
    const auto unlocked = std::span(witness).subspan(steps->access + 1, steps->answer - steps->access);
    return Message::tr("This call to %1 can unlock calls to %2 that give %3 a new answer.", method,
                       methodsOf(schema, unlocked), query);
}

Message reasonForNoPath(const Specification& specification, const Check& check, const std::optional<Core>& core,
                        const std::optional<Guess>& guess) {
    const Schema& schema = *specification.schema;
    std::vector<Message> causes;
    if (core && !core->constraints.empty())
        causes.push_back(causeInCore(specification, *core));
    if (guess)
        causes.push_back(causeInGuess(schema, *guess));
    if (schema.methods.empty())
        causes = {Message::tr("the schema has no access method")};
    if (causes.empty() && check.kind == CheckKind::relevant)
        causes.push_back(causeInQuery(specification, check));
    return sentenceOf(meaningOfNoPath(specification, check), std::move(causes));
}

Message reasonForTree(const Specification& specification, const Check& check, const std::optional<Tree>& tree) {
    if (!tree)
        return Message::tr("No first call has the futures that %1 asks for.", subjectOf(specification, check));
    return Message::tr("A first call to %1 can have the futures that %2 asks for.",
                       specification.schema->methods[tree->nodes.front().step.method].name,
                       subjectOf(specification, check));
}

Message reasonForUnknown(Limit limit, const std::optional<Classification>& classification, const SearchLog& log) {
    const bool undecidable = classification && !classification->cause.empty();
    return sentenceOf(
        whatEndedIt(limit),
        {undecidable ? Message::tr("checks of this kind cannot always be decided") : Message(), howFarItGot(log)});
}

} // namespace accltl
