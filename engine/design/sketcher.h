#pragma once

#include "answer/reachability.h"
#include "model/problem.h"
#include "support/budget.h"

#include <set>

namespace accltl {

/// Guesses witnesses of `relevant M to Q grounded`, far more cheaply than a search finds them.
class Sketcher {
public:
    explicit Sketcher(const Specification& specification);

    /// If a guess replays, the methods between the access and the new answer, the last included. Finding nothing proves
    /// nothing.
    std::optional<std::vector<MethodId>> sketch(const Problem& problem, const Query& query, const Reachability& reach,
                                                MethodId method, Budget& budget) const;

private:
    class Search;

    const Schema& schema_;
    Table<TypeId, std::vector<Output>> outputs_;
    /// For each type, the methods and slots that take it.
    Table<TypeId, std::vector<std::pair<MethodId, std::uint32_t>>> inputs_;
    Table<RelationId, std::vector<MethodId>> methodsOn_;
    std::set<ColumnRef> keys_;
};

} // namespace accltl
