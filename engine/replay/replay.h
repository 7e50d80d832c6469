#pragma once

#include "replay/breach.h"

namespace accltl {

/// Of a `relevant` check, counted from 0: the step i of the access, and the step j that gives the new answer.
struct RelevantSteps {
    std::size_t access = 0;
    std::size_t answer = 0;
};

struct Replay {
    /// The first thing that is wrong with the path; absent for a witness.
    std::optional<Breach> fault;
    /// Of a witness: values of the problem's parameters that make it work.
    Row parameters;
    std::optional<RelevantSteps> relevantSteps;
};

/// Says whether a path is a witness of a problem, by the semantics alone: it shares no code with the searches.
Replay replay(const Problem& problem, const Path& path, Budget& budget);

} // namespace accltl
