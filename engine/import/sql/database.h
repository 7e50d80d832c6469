#pragma once

#include "import/common/draft.h"
#include "import/sql/catalog.h"

namespace accltl::importer::sql {

struct StoredIndex {
    std::string name;
    IndexKind kind = IndexKind::plain;
    Positions columns;
    std::string method;
    /// Declared on a partition only.
    bool fromPartition = false;
};

struct StoredTable {
    const TableDefinition* definition = nullptr;
    /// With its schema, if another table has the same name.
    std::string name;
    /// Each set of columns once, the primary key first and the other keys next.
    std::vector<StoredIndex> indexes;
    std::vector<std::string> partitions;

    const StoredIndex* primaryKey() const {
        return !indexes.empty() && indexes.front().kind == IndexKind::primary ? &indexes.front() : nullptr;
    }
    const TableColumn& column(std::size_t position) const { return definition->columns[position]; }
};

/// Columns that hold values of the columns of another table.
struct Reference {
    /// Of the foreign key; empty if only the column's name suggests the reference.
    std::string name;
    RelationId from;
    Positions columns;
    RelationId to;
    Positions targets;
    bool fromPartition = false;
};

/// A catalog with its names resolved and its partitions folded into their parents.
struct Database {
    Table<RelationId, StoredTable> tables;
    std::vector<Reference> references;
};

Database resolve(Catalog& catalog, Context& context);

} // namespace accltl::importer::sql
