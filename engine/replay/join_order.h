#pragma once

#include "model/sentence.h"

#include <vector>

namespace accltl::evaluator {

/// An order in which to match the relational atoms of a conjunctive query, once its `bind` atoms have been matched.
/// A slot holds the value of a variable or, after those, of a parameter.
struct JoinOrder {
    struct Level {
        const Atom* atom = nullptr;
        /// For each argument: its value is known before the atom is matched.
        std::vector<bool> given;
        /// For each argument: it is the first to mention its slot, and so sets it.
        std::vector<bool> sets;
        /// Those that can be tested once the atom is matched.
        std::vector<Comparison> inequalities;
        /// The slots that earlier levels set and that this or a later one reads: all that the rest depends on.
        std::vector<std::uint32_t> carried;
    };

    /// Those that can be tested before the first level.
    std::vector<Comparison> inequalities;
    std::vector<Level> levels;
};

inline std::uint32_t slotOf(const Conjunction& query, Term term) {
    return term.index + (term.isParameter() ? static_cast<std::uint32_t>(query.variables.size()) : 0);
}

/// The first `sought` parameters are found by matching, and are carried to the end. Pass 0 if they are given.
JoinOrder joinOrderOf(const Conjunction& query, std::size_t sought);

} // namespace accltl::evaluator
