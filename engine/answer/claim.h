#pragma once

#include "answer/theory.h"

#include <set>

namespace accltl::answering {

/// Something that a subtree of the chase makes true of the values that it shares with the rest.
struct Claim {
    enum class Kind : std::uint8_t {
        equality,
        fact,
        piece, ///< some atoms of a target have a match
    };

    Kind kind = Kind::fact;
    /// The predicate of a fact, or the target of a piece.
    Number subject = 0;
    /// Of a piece: one for each variable of the target, unbound unless both the piece and another atom have it.
    Tuple values;
    /// Of a piece, in order.
    std::vector<Number> atoms;
    auto operator<=>(const Claim&) const = default;
};

using Claims = std::set<Claim>;

} // namespace accltl::answering
