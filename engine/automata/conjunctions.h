#pragma once

#include "automata/ways.h"
#include "model/constraint.h"

#include <unordered_map>

namespace accltl {

/// The conjunctive queries of an automaton's guards, each stored once.
class Conjunctions {
public:
    ConjunctionId intern(const Conjunction& conjunction);
    const Conjunction& operator[](ConjunctionId id) const { return *stored_[id]; }

private:
    std::unordered_map<Conjunction, ConjunctionId> ids_;
    Table<ConjunctionId, const Conjunction*> stored_;
};

bool hasBind(const Conjunction& conjunction);

/// The query as it has to be on instances that obey the dependencies, with one `bind` atom at most, as a step has one
/// binding. Nothing if it can never hold.
std::optional<Conjunction> chased(Conjunction conjunction, const std::vector<FunctionalDependency>& dependencies,
                                  Budget& budget);

/// The queries that find a value in two of the columns.
std::vector<Conjunction> clashesOf(const Schema& schema, const Disjointness& disjointness, Budget& budget);

} // namespace accltl
