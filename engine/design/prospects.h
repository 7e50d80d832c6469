#pragma once

#include "answer/reachability.h"

namespace accltl {

/// What the types alone say about the ways to a query's answers. All the cells of its column of the map share this.
struct Prospects {
    Reachability reach;
    /// Of the methods on the query's relations.
    Feeders feeders;
    /// Any other method is irrelevant. These are the feeders, and whatever an `order` or a `flow` may add to them.
    Table<MethodId, bool> candidates;
};

/// `asked` marks further relations whose rows count as answers.
Prospects prospectsOf(const Specification& specification, const Query& query, Table<RelationId, bool> asked);
Prospects prospectsOf(const Specification& specification, const Query& query);

/// Names an input of an unusable method for which no value can be learnt.
Message whyUnusable(const Schema& schema, const Reachability& reach, MethodId method);

} // namespace accltl
