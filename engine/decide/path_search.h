#pragma once

#include "decide/search_log.h"

namespace accltl {

/// A replayed path, or nothing once it is proved that there is none. Throws Exhausted if neither is found in time.
std::optional<Path> findPath(const Problem& problem, Budget& budget);
std::optional<Path> findPath(const Problem& problem, Budget& budget, SearchLog& log);

/// What a search has proved: that there is this path, that there is none, or nothing.
struct Finding {
    std::optional<Path> path;
    bool impossible = false;

    bool settled() const { return path || impossible; }
};

/// For a question that may stay open: findPath with at most this much effort, where any failure proves nothing.
Finding tryFindPath(const Problem& problem, std::uint64_t effort, Budget& budget);

} // namespace accltl
