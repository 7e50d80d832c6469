#pragma once

#include "ltlf/circuit.h"

#include <algorithm>

namespace accltl::ltlf {

/// The leaves that one step needs, sorted: propositions, rigid ones and shifts, each plain or negated.
/// Any value will do for the others. A rigid proposition stays in every letter after the first that needs it.
using Letter = Wires;
using Trace = std::vector<Letter>;

inline bool needs(const Letter& letter, Wire leaf) {
    return std::ranges::binary_search(letter, leaf);
}

} // namespace accltl::ltlf
