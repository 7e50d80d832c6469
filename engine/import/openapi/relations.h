#pragma once

#include "import/common/draft.h"
#include "import/openapi/operation.h"

namespace accltl::importer::openapi {

/// What an operation has become.
struct Endpoint {
    const Operation* operation = nullptr;
    RelationId relation;
    /// The column of each input.
    Positions inputs;
    /// The columns that responses fill start here; those before only repeat inputs.
    std::size_t firstField = 0;
};

/// Adds an access for each operation. Operations share a relation if they return the same columns of one collection.
std::vector<Endpoint> addRelations(const std::vector<Operation>& operations, Draft& draft, Context& context);

/// Adds the rules that what stands under `/pets/{id}` belongs to a pet that `/pets` lists.
void addContainment(const std::vector<Endpoint>& endpoints, Draft& draft, Context& context);

} // namespace accltl::importer::openapi
