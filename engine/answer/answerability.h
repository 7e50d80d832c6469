#pragma once

#include "model/specification.h"
#include "support/budget.h"

#include <string>
#include <vector>

namespace accltl {

/// One access of a plan.
struct PlannedAccess {
    MethodId method;
    /// For each slot of the binding, where its values come from.
    std::vector<Message> inputs;
};

/// An atom of the query that no access reveals, and why.
struct Obstacle {
    std::string atom;
    RelationId relation;
    /// The method that came nearest, with the slots of its binding that cannot be filled; none if the relation has
    /// none.
    std::optional<MethodId> method;
    std::vector<std::uint32_t> missingInputs;
    Message explanation;
};

struct Answerability {
    Verdict verdict = Verdict::unknown;
    Message reason;
    /// With `yes`: the accesses, in order. Their inputs refer to each other as steps, counted from 1.
    std::vector<PlannedAccess> plan;
    /// With `no`.
    std::vector<Obstacle> obstacles;
};

/// Throws Exhausted if the chase outlasts the budget.
Answerability decideAnswerable(const Specification& specification, const Query& query, Budget& budget);

} // namespace accltl
