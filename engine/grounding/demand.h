#pragma once

#include "model/problem.h"

#include <limits>

namespace accltl::grounding {

/// A count with no limit.
constexpr std::size_t unbounded = std::numeric_limits<std::size_t>::max();
/// A limit that is too large to be reached, and at which counting stops.
constexpr std::size_t huge = std::size_t{1} << 31U;

/// At how many steps of one path a formula may have to hold, and at how many it may have to fail.
struct Demand {
    std::size_t holds = 0;
    std::size_t fails = 0;
};

/// The sum, which stops at `huge` and keeps `unbounded`.
std::size_t sumOfCounts(std::size_t one, std::size_t other);

Table<FormulaId, Demand> demandsOf(const Problem& problem);

/// If a problem has a path, it has one of at most this many steps: unbounded, unless it looks ahead only by X and WX.
std::size_t horizonOf(const Problem& problem);

/// Whether the formula and the automaton plainly cannot see a step, other than the first, that reveals nothing.
bool ignoresIdleSteps(const Problem& problem);

} // namespace accltl::grounding
