#pragma once

#include "model/schema.h"
#include "support/message.h"

#include <map>
#include <set>
#include <string>
#include <vector>

/// What every importer makes: a schema under the source's own names, which need not be valid or distinct yet, with
/// the notes that become its comments.
namespace accltl::importer {

using Notes = std::vector<Message>;
using Positions = std::vector<std::size_t>;

struct DraftType {
    std::string name;
    Notation notation = Notation::string;
    /// Every value of a finite type, and none of an infinite one.
    std::vector<Literal> values;
    Notes notes;
};

struct DraftAccess {
    std::string name;
    Positions inputs;
    Mode mode = Mode::plain;
    Notes notes;
    /// Written as a comment, for the user to switch on.
    bool onlyOffered = false;
};

struct DraftKey {
    std::string name;
    Positions columns;
};

struct DraftRelation {
    std::string name;
    std::vector<Column> columns;
    std::vector<DraftAccess> accesses;
    std::vector<DraftKey> keys;
    Notes notes;
};

/// A constant, or else the variable of this name.
struct DraftTerm {
    std::string variable;
    std::optional<Literal> constant;
};

struct DraftAtom {
    RelationId relation;
    /// By position. The other columns hold anything.
    std::map<std::size_t, DraftTerm> terms;
};

struct DraftConjunction {
    std::vector<DraftAtom> atoms;
    std::vector<std::pair<DraftTerm, DraftTerm>> equalities;
};

struct DraftDependency {
    std::string name;
    DraftConjunction premise;
    DraftConjunction conclusion;
    Notes notes;
};

struct DraftKnown {
    Value value;
    Notes notes;
    /// Written as a comment, for the user to switch on.
    bool onlyOffered = false;
};

/// A query, and the check whether it is answerable.
struct DraftQuestion {
    std::string check;
    std::string query;
    std::vector<std::string> head;
    DraftConjunction body;
    Notes notes;
};

struct Draft {
    /// Starts with the built-in types, under the ids that they have in a Schema.
    Draft();

    Notes notes;
    Table<TypeId, DraftType> types;
    Table<RelationId, DraftRelation> relations;
    std::vector<DraftDependency> dependencies;
    std::vector<DraftKnown> known;
    std::vector<DraftQuestion> questions;

    /// Asks for every row of a relation that has the given terms. The other columns get variables that are not `taken`.
    DraftQuestion askForRows(RelationId relation, std::map<std::size_t, DraftTerm> fixed = {},
                             std::set<std::string> taken = {}) const;
    /// The rule that the values in some columns of each row stand together in a row of another relation.
    DraftDependency inclusion(RelationId from, const Positions& columns, RelationId to, const Positions& targets) const;
};

/// A value to stand for one that the user knows.
Literal placeholder(const DraftType& type);

} // namespace accltl::importer
