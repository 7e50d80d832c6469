#pragma once

#include "automata/guards.h"
#include "datalog/database.h"

namespace accltl {

/// A cheap test of a sequence of guards. The atoms of their positive queries, with each variable frozen into a value
/// of its own, map into every path that meets them in this order. So no path does if a negated query matches those.
class FrozenRun {
public:
    FrozenRun(const Guards& guards, Budget& budget);

    /// Nothing if the test finds no fault; else the negated query that matches, or a true one if a guard is false.
    std::optional<Conjunction> contradiction(std::span<const GuardId> steps);

private:
    using Number = Database::Number;

    bool freeze(const Guard& guard, Number step);
    bool matches(const Conjunction& query, Number step) const;
    Number predicateOf(const Atom& atom) const;
    Number valueOf(Term term) const { return term.isConstant() ? term.index : parameters_[term.index]; }

    const Guards& guards_;
    const Schema& schema_;
    Budget& budget_;
    Database database_;
    std::vector<Number> parameters_;
    Number nextValue_ = 0;
};

} // namespace accltl
