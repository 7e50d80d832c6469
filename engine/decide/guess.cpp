#include "decide/guess.h"

#include "answer/reachability.h"
#include "decide/path_search.h"
#include "replay/provenance.h"
#include "replay/tidy.h"

namespace accltl {
namespace {

std::optional<Guess> missingInput(const Schema& schema, const Reachability& reach, MethodId method) {
    const std::vector<std::uint32_t> slots = missingInputs(schema, reach, method);
    return slots.empty() ? std::nullopt : std::optional(Guess{method, slots.front(), true});
}

std::optional<Guess> blockedAtom(const Schema& schema, const Reachability& reach, const Conjunction& conjunction) {
    for (const Atom& atom : conjunction.atoms)
        if (!reach.relations[atom.relation()])
            for (const MethodId method : schema.methods.ids())
                if (schema.methods[method].relation == atom.relation())
                    return missingInput(schema, reach, method);
    return std::nullopt;
}

/// Nothing unless every alternative is blocked.
std::optional<Guess> blockedQuery(const Schema& schema, const Reachability& reach, const Query& query) {
    std::optional<Guess> guess;
    for (const Conjunction& alternative : query.body.alternatives) {
        guess = blockedAtom(schema, reach, alternative);
        if (!guess)
            break;
    }
    return guess;
}

} // namespace

std::optional<Guess> plainGuess(const Specification& specification, const Check& check, const Problem& problem) {
    const Schema& schema = *problem.schema;
    const Reachability reach = reachability(schema, problem.known);
    if (check.kind == CheckKind::relevant && !reach.methods[check.method])
        return missingInput(schema, reach, check.method);
    if (check.kind == CheckKind::relevant || check.kind == CheckKind::contained)
        if (const std::optional<Guess> guess = blockedQuery(schema, reach, specification.queries[check.query]))
            return guess;
    if (reach.order.empty() && !schema.methods.empty())
        return missingInput(schema, reach, MethodId(0));
    return std::nullopt;
}

std::optional<Guess> findGuess(Problem problem, std::uint64_t effort, Budget& budget) {
    problem.grounded = false;
    std::optional<Path> found = tryFindPath(problem, effort, budget).path;
    if (!found)
        return std::nullopt;
    const Path path = tidied(problem, std::move(*found), budget);
    const Table<TypeId, bool> learnable = reachability(*problem.schema, problem.known).types;
    const std::vector<StepProvenance> steps = provenanceOf(problem, path, budget);
    std::optional<Guess> guess;
    for (std::size_t step = 0; step < path.size(); ++step)
        for (std::uint32_t slot = 0; slot < path[step].binding.size(); ++slot) {
            const bool unlearnable = !learnable[path[step].binding[slot].type];
            if (steps[step].origins[slot].kind == Origin::Kind::guessed &&
                (!guess || (unlearnable && !guess->unlearnable)))
                guess = {path[step].method, slot, unlearnable};
        }
    return guess;
}

} // namespace accltl
