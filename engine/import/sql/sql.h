#pragma once

#include "import/common/context.h"
#include "import/common/draft.h"

namespace accltl::importer::sql {

/// The tables that SQL scripts leave behind. Throws a Refusal.
Draft read(const std::vector<Source>& sources, Context& context);

} // namespace accltl::importer::sql
