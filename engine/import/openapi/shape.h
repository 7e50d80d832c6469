#pragma once

#include "import/openapi/library.h"
#include "model/schema.h"

namespace accltl::importer::openapi {

/// A JSON schema with its `$ref`, `allOf`, `oneOf` and `anyOf` folded in. What any alternative offers counts.
struct Shape {
    /// Of the first schema that it refers to.
    std::string name;
    Notation notation = Notation::string;
    /// Of an `enum`.
    std::vector<Literal> values;
    std::optional<Literal> example;
    std::vector<const Member*> properties;
    /// The schema of an array's items.
    const Node* items = nullptr;
    /// The schema of the values of a map with keys of any name.
    const Node* mapValues = nullptr;
    bool writeOnly = false;
};

class Shapes {
public:
    Shapes(Library& library, Context& context) : library_(library), context_(context) {}

    const Shape& of(const Node& schema);
    /// The same, but of the items if it is an array.
    const Shape& ofElement(const Node& schema);

private:
    Shape fold(const Node& schema);
    void checkType(const Node& type);

    Library& library_;
    Context& context_;
    std::map<const Node*, Shape> shapes_;
    std::set<const Node*> mistyped_;
};

std::optional<Literal> literalOf(const Node& node, Notation notation);

/// As JSON or any version of YAML writes it. Any other text is false, with a warning.
bool isTrue(const Node& flag, Context& context);

} // namespace accltl::importer::openapi
