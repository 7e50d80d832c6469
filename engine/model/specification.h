#pragma once

#include "model/constraint.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace accltl {

using QueryId = Id<struct Query>;
using AutomatonId = Id<struct Automaton>;
using CheckId = Id<struct Check>;

struct Query {
    std::string name;
    std::vector<Variable> head;
    /// Reads `post`, with Term::parameter(i) for the i-th variable of the head.
    Sentence body;
    Span place;
};

/// An A-automaton as its author wrote it (Definition 4.3).
struct Automaton {
    struct Transition {
        std::uint32_t source = 0;
        std::uint32_t target = 0;
        FormulaId guard;
    };
    struct State {
        std::string name;
        bool accepting = false;
    };

    std::string name;
    std::vector<State> states;
    std::uint32_t initial = 0;
    std::vector<Transition> transitions;
    Span place;
};

/// A rule that the hidden data obeys. Its atoms read `post` and index the one list of variables, where those that
/// are not in the body are existential.
struct Dependency {
    std::string name;
    std::vector<Variable> variables;
    std::vector<Atom> body;
    std::vector<Atom> head;
    std::vector<Comparison> equalities;
    Span place;
};

enum class Verdict : std::uint8_t { yes, no, unknown };

enum class CheckKind : std::uint8_t { sat, valid, nonempty, contained, relevant, answerable, possible };

struct Check {
    std::string name;
    CheckKind kind = CheckKind::sat;
    /// Of `sat`, `valid` and `possible`. Of `relevant`, the access: a sentence whose one atom is IsBind_M(…).
    FormulaId formula;
    /// Of `relevant`.
    MethodId method;
    /// Of `nonempty`.
    AutomatonId automaton;
    /// Of `relevant`, `answerable` and `contained`.
    QueryId query;
    /// Of `contained`: the query after `in`.
    QueryId container;
    bool grounded = false;
    std::vector<ConstraintId> without;
    std::optional<Verdict> expected;
    Span place;
};

/// What one .accltl file means. Each `place` spans a whole declaration.
struct Specification {
    std::shared_ptr<const Schema> schema = std::make_shared<Schema>();
    Formulas formulas;
    Table<QueryId, Query> queries;
    Table<AutomatonId, Automaton> automata;
    Table<ConstraintId, Constraint> constraints;
    std::vector<Dependency> dependencies;
    Table<CheckId, Check> checks;
};

} // namespace accltl
