#pragma once

#include "import/sql/cursor.h"

namespace accltl::importer::sql {

/// Reads a column's type, and leaves what follows it.
DataType parseDataType(Cursor& cursor, Catalog& catalog);

/// Reads the columns, constraints and indexes of one table into it.
class TableParser {
public:
    TableParser(TableDefinition& table, Catalog& catalog, Context& context)
        : table_(table), catalog_(catalog), context_(context) {}

    /// What stands between two commas of CREATE TABLE, or after ALTER TABLE … ADD.
    void parseElement(Cursor cursor);
    void parseColumn(Cursor cursor);
    /// Reads on from before an index's bracket of columns.
    void parseIndex(Cursor& cursor, Index index);
    /// Takes the columns of another table, as LIKE and INHERITS do.
    void copyFrom(const Name& other, bool withIndexes);

private:
    void parseConstraint(Cursor& cursor);
    void parseInlineIndex(Cursor& cursor, Index index);
    void parseReference(Cursor& cursor, ForeignKey key);
    void add(Index index);
    void skipCondition(Cursor& cursor);

    TableDefinition& table_;
    Catalog& catalog_;
    Context& context_;
};

} // namespace accltl::importer::sql
