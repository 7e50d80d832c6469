#pragma once

#include "model/specification.h"

#include <string_view>

namespace accltl {

/// The rows of Table 1.
enum class Fragment : std::uint8_t {
    branching,
    automaton,
    nextOnly,
    nullary,
    nullaryInequality,
    bindingPositive,
    bindingPositiveInequality,
    full,
    fullInequality,
};

/// As JSON spells it: "binding_positive".
std::string_view keyword(Fragment fragment);
/// As people say it: "AccLTL+".
Message title(Fragment fragment);
/// "in 3EXPTIME", "undecidable".
Message complexity(Fragment fragment);

struct Classification {
    Fragment fragment = Fragment::nullary;
    /// For an undecidable fragment: the atom or constraint that put the check there, and how.
    Span culprit;
    Message cause;
};

/// The first row of Table 1 that fits a check other than `answerable`, constraints included.
Classification classify(const Specification& specification, const Check& check);

} // namespace accltl
