#pragma once

#include "import/openapi/relations.h"

namespace accltl::importer::openapi {

/// Declares known what a client plausibly starts with, and asks for the rows of each relation.
void addEntryPoints(const std::vector<Endpoint>& endpoints, Draft& draft, Context& context);

} // namespace accltl::importer::openapi
