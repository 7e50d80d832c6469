#pragma once

#include "model/problem.h"

namespace accltl {

/// A problem's schema and restrictions, arranged by what the rules for a skeleton look them up by.
struct Catalogue {
    explicit Catalogue(const Problem& source);

    const Problem& problem;
    const Schema& schema;
    Table<RelationId, std::vector<MethodId>> methodsOn;
    Table<RelationId, std::vector<const Fact*>> factsOf;
    Table<TypeId, std::vector<ColumnRef>> columnsOf;
    Table<TypeId, std::vector<ConstantId>> knownOf;
    /// The methods that have to be used before this one.
    Table<MethodId, std::vector<MethodId>> predecessorsOf;
    /// Indexes into the problem's flows.
    Table<MethodId, std::vector<std::uint32_t>> flowsInto;
    /// Each flow that a relation feeds, with the position that does.
    Table<RelationId, std::vector<std::pair<std::uint32_t, std::uint32_t>>> flowsFrom;

    /// Whether what is bound to this input has to be known.
    bool mustKnow(MethodId method, std::size_t slot) const {
        return problem.grounded && !schema.finite(schema.input(method, slot).type);
    }
};

} // namespace accltl
