#include "grounding/search.h"

#include "grounding/encoding.h"
#include "grounding/zones.h"
#include "replay/replay.h"

#include <algorithm>

namespace accltl {
namespace {

using grounding::Encoding;
using grounding::Scope;
using grounding::Zones;
using Outcome = Grounded::Outcome;

/// A piece that can need more matches than this is weakened in a relaxation.
constexpr std::size_t copiesInRelaxation = 3;
/// The rows of a relaxation multiply with its depth, and it is not deepened beyond this many.
constexpr std::size_t mostRowsToDeepen = 40;

/// Solves ever deeper relaxations, until one has no path or has a path that is a witness.
template <class SomeEncoding>
Grounded searchRelaxations(const Problem& problem, const Scope& scope, Budget& budget) {
    for (std::size_t depth = 0;; ++depth) {
        SomeEncoding encoding(problem, scope, {copiesInRelaxation, depth}, budget);
        if (encoding.deepest())
            return {};
        std::optional<Path> path = encoding.solve();
        if (!path)
            return {Outcome::noPath};
        if (!replay(problem, *path, budget).fault)
            return {Outcome::path, std::move(*path)};
        if (encoding.rowCount() > mostRowsToDeepen)
            return {};
    }
}

} // namespace

bool groundingDecides(const Problem& problem) {
    return Scope(problem).enoughCopies() != grounding::unbounded;
}

Grounded searchByGrounding(const Problem& problem, std::size_t copies, Budget& budget) {
    const Scope scope(problem);
    const std::size_t enough = scope.enoughCopies();
    const bool decides = enough != grounding::unbounded;
    // Even where the bound is known, a path that needs few copies is found sooner with few.
    for (std::size_t tried = decides ? 1 : std::max<std::size_t>(copies, 1);; tried = std::min(2 * tried, enough)) {
        std::optional<Path> path = Zones::fit(problem, scope) ? Zones(problem, scope, {tried}, budget).solve()
                                                              : Encoding(problem, scope, {tried}, budget).solve();
        if (path)
            return {Outcome::path, std::move(*path)};
        if (!decides)
            return {.steps = scope.stepsCoveredBy(tried)};
        if (tried == enough)
            return {Outcome::noPath};
        // The bound may be far off, and each copy makes a proof harder.
        if (tried == 2)
            if (Grounded relaxed = searchRelaxations<Encoding>(problem, scope, budget);
                relaxed.outcome != Outcome::noneWithinBound)
                return relaxed;
    }
}

bool refutedByGrounding(const Problem& problem, Budget& budget) {
    const Scope scope(problem);
    Outcome outcome = Outcome::noneWithinBound;
    if (Zones::fit(problem, scope))
        outcome = searchRelaxations<Zones>(problem, scope, budget).outcome;
    if (outcome == Outcome::noneWithinBound)
        outcome = searchRelaxations<Encoding>(problem, scope, budget).outcome;
    return outcome == Outcome::noPath;
}

} // namespace accltl
