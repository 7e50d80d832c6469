#pragma once

#include "decide/result.h"

namespace accltl {

/// What a search leaves behind, even when it ends in an exception.
struct SearchLog {
    std::vector<PhaseTime> phases;
    /// No path has this many steps or fewer.
    std::size_t stepsRuledOut = 0;
    /// Of a `possible` check: the trees that were found, and then failed at an AX.
    std::size_t treesRuledOut = 0;
};

/// Adds the time for which it lives to the phase of that name.
class PhaseTimer {
public:
    PhaseTimer(SearchLog& log, Message name);
    PhaseTimer(const PhaseTimer&) = delete;
    PhaseTimer& operator=(const PhaseTimer&) = delete;
    ~PhaseTimer();

private:
    SearchLog& log_;
    std::size_t phase_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace accltl
