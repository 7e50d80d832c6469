#pragma once

#include "import/sql/database.h"

namespace accltl::importer::sql {

/// Adds known values for a few central rows and, for each table, the question whether the indexes find its rows that
/// belong to one of those. The draft has a relation for each table already.
void addQuestions(const Database& database, Draft& draft, Context& context);

} // namespace accltl::importer::sql
