#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <optional>
#include <vector>

namespace accltl {

/// A reason why a path is no witness.
struct Breach {
    enum class Kind : std::uint8_t {
        malformed, ///< no step, a tuple of the wrong length or type, or a row that disagrees with its binding
        grounded,
        idempotent,
        exact,
        disjointness,
        dependency,
        order,
        flow,
        property, ///< the formula, the automaton or the relevance
    };

    Kind kind = Kind::malformed;
    /// Counted from 0; absent when the path as a whole is at fault.
    std::optional<std::size_t> step;
    /// Of a disjointness, dependency, order or flow: its index in the problem's list of those.
    std::size_t rule = 0;
    Message message;
};

/// The restrictions that a path breaks, and that every longer path therefore breaks too, in order of step.
/// These are all but Kind::property. The path may be empty; if it is malformed, nothing else is reported.
std::vector<Breach> breachesOf(const Problem& problem, const Path& path, Budget& budget);

} // namespace accltl
