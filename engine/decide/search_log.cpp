#include "decide/search_log.h"

#include <algorithm>

namespace accltl {

PhaseTimer::PhaseTimer(SearchLog& log, Message name) : log_(log) {
    const std::string text = name.text();
    const auto same = [&](const PhaseTime& phase) { return phase.name.text() == text; };
    phase_ = static_cast<std::size_t>(std::ranges::find_if(log.phases, same) - log.phases.begin());
    if (phase_ == log.phases.size())
        log.phases.push_back({std::move(name)});
}

PhaseTimer::~PhaseTimer() {
    log_.phases[phase_].time += std::chrono::steady_clock::now() - start_;
}

} // namespace accltl
