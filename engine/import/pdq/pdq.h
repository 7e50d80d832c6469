#pragma once

#include "import/common/context.h"
#include "import/common/draft.h"

namespace accltl::importer::pdq {

/// A PDQ schema and, if there is one, its query. Throws a Refusal.
Draft read(const std::vector<Source>& sources, Context& context);

} // namespace accltl::importer::pdq
