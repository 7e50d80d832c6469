#pragma once

#include "datalog/database.h"
#include "model/specification.h"

#include <optional>
#include <vector>

namespace accltl::answering {

/// A predicate, a variable or a value. Values below the schema's number of constants are those; the rest are invented.
using Number = Database::Number;
using Tuple = std::vector<Number>;
using Cell = Database::Cell;
using Goal = Database::Goal;

/// Wherever the body holds, so do the head and the equalities.
struct Rule {
    std::vector<TypeId> variables;
    std::vector<Goal> body;
    /// With a cell for every position.
    std::vector<Goal> head;
    /// A rule that has these has no head.
    std::vector<std::pair<Cell, Cell>> equalities;
    /// The variables of the head that the body binds, and those that it does not.
    std::vector<Number> frontier;
    std::vector<Number> invented;
    /// Of an access. Its variables are the columns, and its body is the row, then each input of an infinite type.
    std::optional<MethodId> method;
};

/// One alternative of the query: the answer, and then its atoms over what is seen.
struct Target {
    std::vector<TypeId> variables;
    std::vector<Goal> atoms;
};

/// What the rules do with one predicate.
struct Predicate {
    struct Use {
        Number rule = 0;
        Number atom = 0;
    };

    std::vector<Use> uses;
    /// It stands in some body beside the guard, the atom that has all of the body's variables.
    bool side = false;
    /// The positions where a value of a finite type can be compared with another, at once or after being copied.
    std::vector<Number> tested;
};

/// The question whether a query is answerable, as rules over the hidden rows, the seen rows and the known values.
struct Theory {
    const Schema& schema;
    /// Only those that can fire and can matter to the query.
    std::vector<Rule> rules;
    std::vector<Target> targets;
    std::vector<Predicate> predicates;
    /// The values that are known before any access.
    std::vector<ConstantId> given;
    /// The constants that a rule or a case can bring in.
    Table<ConstantId, bool> mentioned;
    /// Every rule has a guard.
    bool guarded = true;
    /// Some rule invents values, so the chase may not end.
    bool invents = false;

    Number hidden(RelationId relation) const { return relation.index; }
    Number seen(RelationId relation) const { return static_cast<Number>(schema.relations.size()) + relation.index; }
    Number known(TypeId type) const { return static_cast<Number>(2 * schema.relations.size()) + type.index; }
    Number answer() const { return known(TypeId(schema.types.size())); }
    RelationId relationSeenAs(Number predicate) const { return RelationId(predicate - schema.relations.size()); }
    Number firstInvented() const { return static_cast<Number>(schema.constants.size()); }
};

/// A query, and all that it may be answered with.
struct Question {
    const Schema& schema;
    const std::vector<Dependency>& dependencies;
    const Query& query;
    std::vector<MethodId> methods;
};

/// The question with all of the schema's methods.
Question questionOf(const Schema& schema, const std::vector<Dependency>& dependencies, const Query& query);

Theory theoryOf(const Question& question, Budget& budget);

} // namespace accltl::answering
