#pragma once

#include "explore/growth.h"
#include "model/problem.h"
#include "support/budget.h"

#include <optional>
#include <vector>

namespace accltl {

/// Whether the check asks for one path, as all do but `answerable` and `possible`.
bool asksForPath(const Check& check);

/// The rules under which a tree is grown by hand.
struct GrowthRules {
    /// With no check that asks for a path, any path that obeys the file's constraints is a witness.
    Problem problem;
    /// Those in force, in the order of the file, with their formulas in the problem's store.
    std::vector<Constraint> constraints;
};

/// `check` may be null.
GrowthRules rulesOf(const Specification& specification, const Check* check);

/// A restriction that forbids a step.
struct Objection {
    /// Counted from 0.
    std::size_t step = 0;
    /// The constraint's own name, or "grounded", "exact" or "idempotent".
    std::string restriction;
    /// The declaration of the constraint or method; no place for groundedness.
    Span place;
    Message explanation;
};

/// In order of step. A formula constraint objects to the first step after which it provably can no longer hold.
std::vector<Objection> objectionsTo(const GrowthRules& rules, const Path& path, Budget& budget);

/// For each node of a tree, the objections to its own step.
std::vector<std::vector<Objection>> objectionsTo(const GrowthRules& rules, const Tree& tree, Budget& budget);

} // namespace accltl
