#pragma once

#include "import/common/draft.h"
#include "import/openapi/operation.h"

namespace accltl::importer::openapi {

/// Gives each input a type, and the same type to the fields that can feed it. Returns the types that links have joined.
std::set<TypeId> traceFlows(std::vector<Operation>& operations, Draft& draft, Context& context);

} // namespace accltl::importer::openapi
