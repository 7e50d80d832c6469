#pragma once

#include "explore/rules.h"
#include "session/session.h"

namespace accltl {

/// What a tree is grown under: the selected check, or else the file alone.
struct Ground {
    std::shared_ptr<const Snapshot> snapshot;
    std::shared_ptr<const Specification> specification;
    /// Null if no check is selected.
    std::shared_ptr<const Subject> subject;
    GrowthRules rules;

    const Schema& schema() const { return *specification->schema; }
};

/// The selected node of the tree. It never changes, so a job can take it along.
struct Standpoint {
    std::shared_ptr<const Ground> ground;
    Path path;

    Path followedBy(Step step) const {
        Path longer = path;
        longer.push_back(std::move(step));
        return longer;
    }
};

} // namespace accltl
