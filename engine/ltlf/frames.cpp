// Frame k holds cores: sets of obligations that no trace meets with at most k further steps. The search moves forward
// from the first state, each time to a state outside the frame below. Where there is no such move, the unsatisfiable
// core joins the frame. Between rounds, cores rise to the highest frame that they fit. If that empties a frame, the
// cores above it lead only to each other and never end; the first state has one of them, so there is no trace.

#include "ltlf/frames.h"

#include <algorithm>
#include <utility>

namespace accltl::ltlf {
namespace {

/// Shrinking a core stops after this many obligations in a row turn out to be needed.
constexpr int mostFailedDrops = 3;

} // namespace

void Frames::restart(const State& first) {
    trail_.restart(first);
    if (frames_.empty())
        frames_.push_back({stepper_.newGuard()});
    tasks_ = {};
    tasks_.push({frames_.size() - 1, 0});
}

std::optional<Trace> Frames::advance() {
    if (tasks_.empty()) {
        deepen();
        return std::nullopt;
    }
    const Task task = tasks_.top();
    const State& state = trail_[task.place];
    std::optional<std::size_t> blocked = blockedUpTo(state, task.level);
    if (!blocked && mayEnd(state, task.level)) {
        Move move = stepper_.move(state);
        if (!move.next)
            return trail_.traceThrough(task.place, std::move(move.letter));
        tasks_.push({task.level - 1, trail_.extend(task.place, std::move(move))});
        return std::nullopt;
    }
    if (!blocked)
        blocked = learn(stepper_.core(state), task.level);
    tasks_.pop();
    // The state may still end later. Trying that now finds traces that are longer than the frames are deep.
    if (*blocked + 1 < frames_.size())
        tasks_.push({*blocked + 1, task.place});
    return std::nullopt;
}

void Frames::deepen() {
    const int guard = stepper_.newGuard();
    stepper_.include(frames_.back().guard, guard);
    frames_.push_back({guard});
    for (std::size_t level = 0; level + 1 < frames_.size() && !refuted_; ++level) {
        for (State& core : std::exchange(frames_[level].cores, {})) {
            if (blockedUpTo(core, level + 1))
                continue;
            if (mayEnd(core, level + 1))
                frames_[level].cores.push_back(std::move(core));
            else
                block(stepper_.core(core), level + 1);
        }
        refuted_ = refuted_ || frames_[level].cores.empty();
    }
    restart(State(trail_[0]));
}

bool Frames::mayEnd(const State& state, std::size_t level) {
    return stepper_.canMove(state, level == 0 ? stepper_.ending() : frames_[level - 1].guard);
}

/// The highest frame, from `level` up, with a core that the state has.
std::optional<std::size_t> Frames::blockedUpTo(const State& state, std::size_t level) {
    for (std::size_t higher = frames_.size(); higher-- > level;) {
        budget_.poll(frames_[higher].cores.size() / 16);
        for (const State& core : frames_[higher].cores)
            if (std::ranges::includes(state, core))
                return higher;
    }
    return std::nullopt;
}

/// Blocks as small a part of the core as it can, in as high a frame as it can, and returns that frame's level.
std::size_t Frames::learn(State core, std::size_t level) {
    int failures = 0;
    for (const Wire obligation : State(core)) {
        State smaller = core;
        if (core.size() <= 1 || failures == mostFailedDrops || std::erase(smaller, obligation) == 0)
            continue;
        if (mayEnd(smaller, level)) {
            ++failures;
        } else {
            failures = 0;
            core = stepper_.core(smaller);
        }
    }
    for (; level + 1 < frames_.size() && !mayEnd(core, level + 1); ++level)
        core = stepper_.core(core);
    block(std::move(core), level);
    return level;
}

void Frames::block(State core, std::size_t level) {
    refuted_ = refuted_ || core.empty();
    lease_.grow(2 * sizeof(State) + sizeof(Wire) * core.size());
    stepper_.forbid(frames_[level].guard, core);
    std::erase_if(frames_[level].cores, [&](const State& other) { return std::ranges::includes(other, core); });
    frames_[level].cores.push_back(std::move(core));
}

} // namespace accltl::ltlf
