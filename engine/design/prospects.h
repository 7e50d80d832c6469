#pragma once

#include "answer/reachability.h"

#include <set>

namespace accltl {

/// What can be said about the ways to a query's answers without a search. A column of the map shares this.
struct Prospects {
    Reachability reach;
    /// Any other method is irrelevant.
    Table<MethodId, bool> candidates;
    /// So is a method that has one of these: an input that is a key, and whose values come only with their own rows.
    Table<MethodId, std::optional<std::uint32_t>> spentInputs;
};

/// Rows for the atoms in `asked` count as answers too.
Prospects prospectsOf(const Specification& specification, const Query& query, std::vector<Atom> asked = {});

/// The columns that are each a key on their own.
std::set<ColumnRef> keyColumns(const Specification& specification);

/// Names an input of an unusable method for which no value can be learnt.
Message whyUnusable(const Schema& schema, const Reachability& reach, MethodId method);

} // namespace accltl
