// Two complete searches take turns on one SAT solver. The frames have a head start, since their traces are short. The
// dive is there for long traces, so it gets an equal share of the effort only while it goes deeper than before.

#include "ltlf/solver.h"

#include "support/sorted.h"

#include <algorithm>
#include <unordered_set>

namespace accltl::ltlf {
namespace {

constexpr int turnsOfHeadStart = 24;
constexpr std::uint64_t costOfWandering = 4;

} // namespace

Solver::Solver(Circuit& circuit, Budget& budget)
    : circuit_(circuit), budget_(budget), stepper_(circuit, budget), frames_(stepper_, budget),
      dive_(stepper_, budget) {}

void Solver::require(Wire formula) {
    std::unordered_set<Wire> split;
    for (Wires pending{formula}; !pending.empty();) {
        const Wire part = pending.back();
        pending.pop_back();
        if (circuit_.timeless(part) || circuit_.invariant(part))
            requireAlways(part);
        else if (circuit_.kind(part) != Circuit::Kind::conjunction || part.negated() || circuit_.isShifted(part))
            first_.push_back(part);
        else if (split.insert(part).second)
            pending.insert(pending.end(), circuit_.operands(part).begin(), circuit_.operands(part).end());
    }
}

std::optional<Trace> Solver::solve() {
    sortUnique(first_);
    frames_.restart(first_);
    dive_.restart(first_);
    std::uint64_t framesEffort = 0;
    std::uint64_t diveEffort = 0;
    std::size_t deepest = 0;
    for (std::uint64_t turn = 0; !frames_.refuted() && !dive_.refuted(); ++turn) {
        const bool dives = turn >= turnsOfHeadStart && diveEffort < framesEffort;
        const std::uint64_t before = budget_.effortSpent();
        if (std::optional<Trace> trace = dives ? dive_.advance() : frames_.advance())
            return trace;
        const std::uint64_t effort = budget_.effortSpent() - before;
        if (dives)
            diveEffort += dive_.depth() > deepest ? effort : costOfWandering * effort;
        else
            framesEffort += effort;
        deepest = std::max(deepest, dive_.depth());
    }
    return std::nullopt;
}

} // namespace accltl::ltlf
