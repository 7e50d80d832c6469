#pragma once

#include "import/sql/catalog.h"

namespace accltl::importer::sql {

/// Carries out the statements of the files on the catalog, in order.
void parse(const std::vector<Source>& sources, Catalog& catalog, Context& context);

} // namespace accltl::importer::sql
