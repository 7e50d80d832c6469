#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <vector>

namespace accltl {

/// How a bound value came to be known.
struct Origin {
    enum class Kind : std::uint8_t { declared, finite, returned, guessed };

    Kind kind = Kind::guessed;
    /// Of a returned value: the first step to return it, the row of its response, and the column.
    std::size_t step = 0;
    std::size_t row = 0;
    std::size_t column = 0;
};

struct StepProvenance {
    /// For each slot of the binding.
    std::vector<Origin> origins;
    /// For each row of the response: it is neither in the initial instance nor returned earlier.
    std::vector<bool> newRows;
};

/// One for each step of a well-formed path.
std::vector<StepProvenance> provenanceOf(const Problem& problem, const Path& path, Budget& budget);

} // namespace accltl
