#pragma once

#include "import/common/context.h"
#include "model/schema.h"

#include <deque>
#include <map>
#include <string>
#include <vector>

namespace accltl::importer::sql {

struct Name {
    std::string text;
    bool quoted = false;
    Place place;
    /// What stands before the last dot, in lower case.
    std::string schema;

    /// Whether the two are one name even to PostgreSQL, for which quotes make case matter.
    bool sameAs(const Name& other) const;
    /// Whether they are one name to MySQL and SQLite.
    bool resembles(const Name& other) const;
};

struct DataType {
    Notation notation = Notation::string;
    /// The values of an enumeration, and its name if it has one.
    std::vector<std::string> labels;
    std::string name;
};

struct TableColumn {
    Name name;
    DataType type;
    bool nullable = true;
};

enum class IndexKind : std::uint8_t { primary, unique, plain };

struct Index {
    std::string name;
    IndexKind kind = IndexKind::plain;
    std::vector<Name> columns;
    /// Such as `hash` or `fulltext`, in lower case; empty for a B-tree.
    std::string method;
};

struct ForeignKey {
    std::string name;
    std::vector<Name> columns;
    Name target;
    /// Empty for the target's primary key.
    std::vector<Name> targetColumns;
};

struct TableDefinition {
    Name name;
    std::vector<TableColumn> columns;
    std::vector<Index> indexes;
    std::vector<ForeignKey> foreignKeys;
    std::optional<Name> partitionOf;
    bool dropped = false;

    std::optional<std::size_t> find(const Name& column) const;
    /// Refuses a column that the table lacks.
    std::size_t position(const Name& column) const;
    void add(TableColumn column);
    void dropColumn(const Name& column);
    /// These three go by the names of indexes and of foreign keys.
    bool hasConstraint(const std::string& constraint) const;
    void dropConstraint(const std::string& constraint);
    void renameConstraint(const std::string& constraint, const std::string& newName);
};

/// The tables and types that the statements so far have left.
class Catalog {
public:
    explicit Catalog(Context& context) : context_(context) {}

    /// Where names without a schema are declared and looked for first.
    void useSchema(std::string schema) { schema_ = std::move(schema); }
    const std::string& schema() const { return schema_; }

    /// The table that a declaration of this name would repeat.
    TableDefinition* declared(const Name& name);
    /// The table that a mention of this name means.
    TableDefinition* find(const Name& name) { return find(name, schema_); }
    TableDefinition* find(const Name& name, const std::string& nearSchema);
    void add(TableDefinition table);
    void rename(TableDefinition& table, Name name);
    void renameColumn(TableDefinition& table, const Name& column, const Name& name);
    void drop(TableDefinition& table);
    /// What CASCADE does: drops the foreign keys that rested on one of the table's former indexes, and now on none.
    void cascade(const TableDefinition& table, const std::vector<Index>& formerIndexes);

    /// In the order of their declarations, the dropped ones included.
    std::deque<TableDefinition>& tables() { return tables_; }
    /// Enumerations and domains, by their names in lower case.
    std::map<std::string, DataType>& types() { return types_; }
    /// The declaration of a type, and the copy that each domain and column of that type has.
    std::vector<DataType*> usesOfType(const std::string& name);
    void renameType(const std::string& old, const std::string& name);

private:
    bool leadsInto(const TableDefinition& table, const ForeignKey& key, const TableDefinition& owner);
    std::vector<ForeignKey*> keysInto(const TableDefinition& table);

    Context& context_;
    std::string schema_;
    std::deque<TableDefinition> tables_;
    std::multimap<std::string, TableDefinition*> byName_;
    std::map<std::string, DataType> types_;
    std::size_t columns_ = 0;
};

} // namespace accltl::importer::sql
