#pragma once

#include "import/common/context.h"
#include "import/common/draft.h"

namespace accltl::importer::openapi {

/// The GET operations of OpenAPI descriptions. Throws a Refusal.
Draft read(const std::vector<Source>& sources, Context& context);

} // namespace accltl::importer::openapi
