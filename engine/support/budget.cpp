#include "support/budget.h"

#include <algorithm>

namespace accltl {
namespace {

constexpr std::uint64_t pollsPerClockReading = 32;

} // namespace

Budget::Budget(const Limits& limits) : limits_(limits) {}

Budget::Budget(Budget& whole, const Limits& limits) : whole_(&whole), limits_(limits) {}

std::optional<Limit> Budget::spend(std::uint64_t work) {
    for (Budget* budget = this; budget != nullptr; budget = budget->whole_) {
        const std::uint64_t spent = budget->effortSpent() + work;
        budget->effort_.store(spent, std::memory_order_relaxed);
        if (budget->limits_.time && spent >= budget->nextClockReading_) {
            budget->nextClockReading_ = spent + pollsPerClockReading;
            budget->late_ = budget->elapsed() >= *budget->limits_.time;
        }
    }
    return reached();
}

std::optional<Limit> Budget::reached() const {
    std::optional<Limit> outermost;
    for (const Budget* budget = this; budget != nullptr; budget = budget->whole_) {
        if (budget->limits_.stop != nullptr && budget->limits_.stop->load(std::memory_order_relaxed))
            return Limit::stop;
        if (budget->late_)
            outermost = Limit::time;
        else if (budget->effortSpent() > budget->limits_.effort)
            outermost = Limit::effort;
    }
    return outermost;
}

std::optional<Seconds> Budget::timeLeft() const {
    const std::optional<Seconds> outer = whole_ != nullptr ? whole_->timeLeft() : std::nullopt;
    if (!limits_.time)
        return outer;
    const Seconds own = std::max(Seconds(0), *limits_.time - elapsed());
    return outer ? std::min(own, *outer) : own;
}

void Lease::grow(std::size_t bytes) {
    for (const Budget* budget = &budget_; budget != nullptr; budget = budget->whole_)
        if (bytes > budget->limits_.bytes - budget->bytesHeld())
            throw Exhausted(Limit::memory);
    for (Budget* budget = &budget_; budget != nullptr; budget = budget->whole_)
        budget->bytes_.store(budget->bytesHeld() + bytes, std::memory_order_relaxed);
    bytes_ += bytes;
}

void Lease::shrink(std::size_t bytes) {
    for (Budget* budget = &budget_; budget != nullptr; budget = budget->whole_)
        budget->bytes_.store(budget->bytesHeld() - bytes, std::memory_order_relaxed);
    bytes_ -= bytes;
}

} // namespace accltl
