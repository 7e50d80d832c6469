#pragma once

#include "import/openapi/rows.h"

namespace accltl::importer::openapi {

/// A path between its slashes, with `{}` for each part that holds a parameter.
using Segments = std::vector<std::string>;

/// A required path or query parameter.
struct Input {
    std::string name;
    /// Where it stands in the path; nothing for a query parameter.
    std::optional<std::size_t> segment;
    Notation notation = Notation::string;
    std::vector<Literal> values;
    std::optional<Literal> example;
    std::string description;

    TypeId type;
    /// The field that repeats it in every row, if one does.
    std::optional<std::size_t> field;
};

/// Says that a value of one operation can be given to an input of another.
struct Link {
    Place place;
    /// The other operation, by its id or else by its path.
    std::string operationId;
    std::string path;
    std::string parameter;
    std::string expression;
};

/// A GET operation.
struct Operation {
    std::string id;
    std::string path;
    Segments segments;
    /// Those of the path first, in its order.
    std::vector<Input> inputs;
    /// The names of the other parameters.
    std::vector<std::string> leftOut;
    Rows rows;
    std::vector<Link> links;
    /// The path of the things that it returns: `/pets` for both `/pets` and `/pets/{id}`.
    Segments collection;

    Segments pathBefore(const Input& input) const {
        return {segments.begin(), segments.begin() + static_cast<std::ptrdiff_t>(input.segment.value_or(0))};
    }
};

/// Refuses a description without any, and warns of each other operation.
std::vector<Operation> readOperations(Library& library, Context& context);

} // namespace accltl::importer::openapi
