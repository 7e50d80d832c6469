#pragma once

#include "import/sql/cursor.h"

namespace accltl::importer::sql {

/// Carries out one action of an ALTER TABLE statement.
void alterTable(TableDefinition& table, Cursor action, Catalog& catalog, Context& context);

} // namespace accltl::importer::sql
