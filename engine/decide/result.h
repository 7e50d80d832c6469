#pragma once

#include "answer/answerability.h"
#include "model/problem.h"
#include "support/budget.h"

#include <optional>
#include <string_view>
#include <vector>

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

/// Constraints that suffice for "no path".
struct Core {
    std::vector<ConstraintId> constraints;
    /// False if time ran out before each was shown to be needed.
    bool minimal = true;
};

struct PhaseTime {
    Message name;
    Seconds time{};
};

struct Result {
    Verdict verdict = Verdict::unknown;
    /// One plain sentence, in the user's own names.
    Message reason;
    /// Absent for `answerable`.
    std::optional<Classification> classification;
    /// With `unknown`: the limit that ended the search.
    std::optional<Limit> limit;
    std::vector<Diagnostic> warnings;

    /// Replayed and tidied.
    std::optional<Path> witness;
    std::optional<Tree> tree;
    std::optional<Core> core;
    std::optional<Answerability> answerability;

    Seconds time{};
    std::vector<PhaseTime> phases;
};

} // namespace accltl
