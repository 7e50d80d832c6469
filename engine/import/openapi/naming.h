#pragma once

#include "import/openapi/operation.h"

/// What the names in an API are taken to mean.
namespace accltl::importer::openapi {

/// Whether a name such as `id` or `status` means something else for each kind of thing.
bool isGeneric(const Words& name);
/// Whether its values are made up by the server, so that nobody could type one in.
bool isOpaque(const Words& name);

/// Whether a part of a path, such as `findByStatus`, says what is done with things and not what they are.
bool isVerb(const Words& segment);
/// The kind of thing at a path: `pet` for `/pets/{id}` and `/pets/search`.
Words thingAt(const Segments& path);
/// The name, with as many fixed parts of the path before it as make it one that is not taken. It is taken afterwards.
std::string distinctName(Words name, const Segments& path, std::set<std::string>& taken);

/// The name of the field by which a path parameter picks one thing from what these operations return.
std::optional<std::string> identifyingField(const Input& parameter, const Words& thing,
                                            const std::vector<Operation*>& providers);
/// The field that a query parameter selects by: `status` for `status`, and `tags.name` for `tags`.
std::optional<std::size_t> selectingField(const Input& parameter, const Rows& rows);
/// What a parameter may stand for: `workspace` is often short for `workspace_id`.
std::vector<Words> namesOf(const Words& parameter);
/// The names by which an input might ask for a field's values, the most telling first.
std::vector<Words> namesOf(const Field& field, const Words& thing);

} // namespace accltl::importer::openapi
