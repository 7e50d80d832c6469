#include "ltlf/trail.h"

#include <algorithm>

namespace accltl::ltlf {

void Trail::restart(State first) {
    places_.clear();
    lease_.shrink(lease_.bytes());
    add({std::move(first)});
}

std::size_t Trail::extend(std::size_t from, Move move) {
    add({std::move(*move.next), from, std::move(move.letter)});
    return places_.size() - 1;
}

void Trail::retreat() {
    lease_.shrink(places_.back().bytes());
    places_.pop_back();
}

Trace Trail::traceThrough(std::size_t place, Letter ending) const {
    Trace trace{std::move(ending)};
    for (; place != 0; place = places_[place].from)
        trace.push_back(places_[place].letter);
    std::ranges::reverse(trace);
    return trace;
}

void Trail::add(Place place) {
    lease_.grow(place.bytes());
    places_.push_back(std::move(place));
}

} // namespace accltl::ltlf
