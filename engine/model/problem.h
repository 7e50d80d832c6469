#pragma once

#include "model/path.h"
#include "model/specification.h"

#include <memory>
#include <optional>
#include <vector>

namespace accltl {

/// The sentences of a `relevant` check: the access, and the query read before and after a step.
struct Relevance {
    FormulaId access;
    FormulaId before;
    FormulaId after;
};

/// The one question behind every check but `answerable` and `possible`: is there a path that meets all of this?
struct Problem {
    std::shared_ptr<const Schema> schema;
    Formulas formulas;
    /// The check's own formula, and the constraints that are formulas.
    FormulaId formula = Formulas::truth;
    std::optional<Automaton> automaton;
    std::optional<Relevance> relevance;
    /// The path has to work for some one value of each.
    std::vector<Variable> parameters;
    bool grounded = false;
    /// All that is known at the start, the values of the facts included, in order. Finite types go without saying.
    std::vector<ConstantId> known;

    std::vector<Disjointness> disjointness;
    std::vector<FunctionalDependency> dependencies;
    std::vector<Order> orders;
    std::vector<Flow> flows;
};

/// The problem of a check that is neither `answerable` nor `possible`. The check need not be one of the file's own.
Problem problemOf(const Specification& specification, const Check& check);

/// The constraints that a check does not lift, in order.
std::vector<ConstraintId> constraintsOf(const Specification& specification, const Check& check);

/// The verdict of a check whose problem has a path.
Verdict verdictWithPath(CheckKind kind);

/// The formulas that a problem reads: its own, its guards, and those of its relevance.
std::vector<FormulaId> rootsOf(const Problem& problem);

} // namespace accltl
