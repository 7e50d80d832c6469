#pragma once

#include "model/formula.h"

#include <string>
#include <variant>
#include <vector>

namespace accltl {

/// These columns have no value in common, pair by pair.
struct Disjointness {
    std::vector<ColumnRef> columns;
    bool operator==(const Disjointness&) const = default;
};

/// Rows that agree on `left` agree on `right`, which has no column of `left`. A key has all the others there.
struct FunctionalDependency {
    RelationId relation;
    std::vector<std::uint32_t> left;
    std::vector<std::uint32_t> right;
    bool operator==(const FunctionalDependency&) const = default;
};

/// `later` is not used until `first` has been.
struct Order {
    MethodId first;
    MethodId later;
    bool operator==(const Order&) const = default;
};

/// What the method gets in one slot of its binding is already in one of these columns.
struct Flow {
    MethodId method;
    std::uint32_t slot = 0;
    std::vector<ColumnRef> sources;
    bool operator==(const Flow&) const = default;
};

using ConstraintId = Id<struct Constraint>;

struct Constraint {
    std::string name;
    std::variant<FormulaId, Disjointness, FunctionalDependency, Order, Flow> rule;
    Span place;
};

} // namespace accltl
