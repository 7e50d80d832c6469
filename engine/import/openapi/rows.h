#pragma once

#include "import/common/words.h"
#include "import/openapi/shape.h"

namespace accltl::importer::openapi {

/// A property of a response's items, or of an object inside them.
struct Field {
    /// The names of the properties that lead to it, its own last.
    std::vector<std::string> path;
    /// Of the schema that it is a property of, if that has a name.
    std::string schema;
    Notation notation = Notation::string;
    std::vector<Literal> values;
    /// It is an array, or inside one.
    bool repeated = false;
    /// It is an object, whose properties are further fields.
    bool isObject = false;
    /// Set if its values can be given to some input.
    std::optional<TypeId> type;

    bool nested() const { return path.size() > 1; }
    Words ownWords() const { return singular(wordsOf(path.back())); }
    /// Of the whole path: `tag name` for the `name` of the `tags`.
    Words words() const;
};

/// A response, seen as rows.
struct Rows {
    std::string schema;
    /// The outer ones first.
    std::vector<Field> fields;
    bool many = false;
    /// The properties that lead through paging wrappers and envelopes to the items.
    std::vector<std::string> wrapper;
};

/// A response without a schema, or with one of a single value, has one field.
Rows rowsOf(const Node& schema, Shapes& shapes, Context& context);

} // namespace accltl::importer::openapi
