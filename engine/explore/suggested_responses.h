#pragma once

#include "model/problem.h"
#include "support/budget.h"

#include <vector>

namespace accltl {

struct SuggestedResponse {
    Message title;
    std::vector<Row> rows;
};

/// Different responses to an access after a path, the likeliest first: what a witness, which may be empty, got for
/// that access; the rows that the problem's sentences and the file's queries ask for; fresh values; nothing. Each has
/// the rows that an exact or idempotent method must return. There is always one.
std::vector<SuggestedResponse> suggestResponses(const Specification& specification, const Problem& problem,
                                                const Path& witness, const Path& path, const Step& access,
                                                Budget& budget);

} // namespace accltl
