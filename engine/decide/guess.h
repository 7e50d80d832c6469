#pragma once

#include "decide/result.h"

namespace accltl {

/// An input that a path would have to guess, which makes groundedness a cause of "no path".
struct Guess {
    MethodId method;
    std::uint32_t slot = 0;
    /// No value of the input's type can ever be learnt.
    bool unlearnable = false;
};

/// For a grounded check without a path: an input for which there is never a value, and without which no step can be
/// made, the access cannot be made, or the query gets no rows. It searches nothing.
std::optional<Guess> plainGuess(const Specification& specification, const Check& check, const Problem& problem);

/// For a grounded problem without a path: a guess that would give it one, if a search with this effort finds any.
std::optional<Guess> findGuess(Problem problem, std::uint64_t effort, Budget& budget);

} // namespace accltl
