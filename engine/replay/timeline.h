#pragma once

#include "replay/record.h"

#include <limits>

namespace accltl::evaluator {

/// A number of steps taken, and so also the position of the step that is taken next.
using Time = std::uint32_t;
constexpr Time never = std::numeric_limits<Time>::max();

/// The first two times at which something is supplied.
struct Arrivals {
    Time first = never;
    Time second = never;

    void add(Time time) {
        second = std::min(second, std::max(first, time));
        first = std::min(first, time);
    }
};

/// The path that a selection makes of a record: where each step stands, and from when on each fact is there.
class Timeline {
public:
    Timeline(const Record& record, const Selection& selection);

    Time length() const { return length_; }
    /// `never` for a step that is not selected.
    Time position(std::size_t step) const { return positions_[step]; }
    Time time(FactId fact) const { return arrivals_[fact].first; }
    const Arrivals& arrivals(FactId fact) const { return arrivals_[fact]; }

private:
    Time length_ = 0;
    std::vector<Time> positions_;
    Table<FactId, Arrivals> arrivals_;
};

} // namespace accltl::evaluator
