#pragma once

#include "stages/rules.h"

namespace accltl {

/// Why a pattern is forbidden.
struct Prohibition {
    enum class Kind : std::uint8_t { negated, clash, exact, idempotent, unlocked, differ };

    Kind kind = Kind::negated;
    /// The conjunction that is negated or clashes, else the method.
    std::uint32_t subject = 0;
    /// The phase or step that forbids it.
    Tag tag = 0;
};

/// Adds to the rules' program all that a path through the stages must not reveal, and says why for each pattern.
std::vector<Prohibition> addPatterns(Rules& rules, const Skeleton& skeleton, const Guards& guards,
                                     const Catalogue& catalogue, Budget& budget);

} // namespace accltl
