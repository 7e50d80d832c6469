#include "explore/prospect.h"

#include "decide/path_search.h"
#include "explore/residual.h"
#include "replay/replay.h"
#include "replay/tidy.h"

#include <algorithm>

namespace accltl {
namespace {

constexpr std::uint64_t firstTurn = 1'000'000, lastTurn = 4'000'000'000;

/// A path of any one of the problems. They take turns with growing shares, since a search need not end.
std::optional<Path> pathOfAny(std::vector<Problem> open, Budget& budget) {
    for (std::uint64_t effort = firstTurn; !open.empty(); effort *= 2) {
        budget.poll();
        Finding finding = open.size() > 1 && effort < lastTurn ? tryFindPath(open.front(), effort, budget)
                                                               : Finding{findPath(open.front(), budget), true};
        if (finding.path)
            return tidied(open.front(), std::move(*finding.path), budget);
        std::rotate(open.begin(), open.begin() + 1, open.end());
        if (finding.impossible)
            open.pop_back();
    }
    return std::nullopt;
}

Prospect lookAhead(const Problem& problem, const Path& prefix, Budget& budget) {
    if (!prefix.empty()) {
        if (!breachesOf(problem, prefix, budget).empty())
            return {Verdict::no};
        if (!replay(problem, prefix, budget).fault)
            return {Verdict::yes};
    }
    std::optional<Path> rest = pathOfAny(residualsOf(problem, prefix, budget), budget);
    if (!rest)
        return {Verdict::no};
    Path whole = resumed(*problem.schema, prefix, std::move(*rest));
    if (replay(problem, whole, budget).fault)
        return {};
    whole.erase(whole.begin(), whole.begin() + std::ssize(prefix));
    return {Verdict::yes, std::move(whole)};
}

} // namespace

Prospect prospectOf(const Problem& problem, const Path& prefix, Budget& budget) {
    try {
        return lookAhead(problem, prefix, budget);
    } catch (const Exhausted& end) {
        return {.limit = end.limit};
    } catch (const std::bad_alloc&) {
        return {.limit = Limit::memory};
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace accltl
