#include "import/openapi/relations.h"

#include "import/openapi/naming.h"
#include "language/typing.h"
#include "support/joined.h"

#include <tuple>

namespace accltl::importer::openapi {
namespace {

/// The field that has the value of a path parameter in every row. Sharing its type is not enough: the `id` of a
/// friend under `/users/{id}/friends` is another user's.
std::optional<std::size_t> repeatingField(const Operation& operation, const Input& input) {
    if (!input.segment || input.field)
        return input.field;
    const auto after = operation.segments.begin() + static_cast<std::ptrdiff_t>(*input.segment);
    const bool picksRows =
        std::all_of(after, operation.segments.end(), [](const std::string& each) { return each == "{}"; });
    const Words thing = thingAt(operation.pathBefore(input));
    if (!picksRows && endsWith(wordsOf(operation.rows.schema), thing))
        return std::nullopt;
    for (std::size_t at = 0; at < operation.rows.fields.size(); ++at) {
        const Field& field = operation.rows.fields[at];
        const Words words = field.words();
        if (field.type == input.type && !field.repeated &&
            (picksRows ||
             (words.size() > 1 && (Words(words.begin(), words.end() - 1) == thing || words == wordsOf(input.name)))))
            return at;
    }
    return std::nullopt;
}

/// The outer fields, and of the nested ones those that can feed an input, one of each type for each outer object.
std::vector<std::size_t> fieldsToKeep(const Rows& rows, const std::set<std::size_t>& inputs) {
    std::map<std::string, std::vector<std::size_t>> inside;
    std::set<std::pair<std::string, TypeId>> seen;
    for (std::size_t at = 0; at < rows.fields.size(); ++at)
        if (const Field& field = rows.fields[at];
            field.nested() && field.type && (seen.emplace(field.path[0], *field.type).second || inputs.contains(at)))
            inside[field.path[0]].push_back(at);
    std::vector<std::size_t> kept;
    for (std::size_t at = 0; at < rows.fields.size() && !rows.fields[at].nested(); ++at) {
        const std::vector<std::size_t>& nested = inside[rows.fields[at].path[0]];
        if (nested.empty())
            kept.push_back(at);
        kept.insert(kept.end(), nested.begin(), nested.end());
    }
    return kept;
}

/// The inputs that no field repeats come first, then the fields.
std::vector<Column> layOut(const Operation& operation, Endpoint& endpoint) {
    std::vector<Column> columns;
    std::vector<std::optional<std::size_t>> repeats;
    std::set<std::size_t> used;
    for (const Input& input : operation.inputs) {
        const std::optional<std::size_t> field = repeatingField(operation, input);
        repeats.push_back(field && used.insert(*field).second ? field : std::nullopt);
        endpoint.inputs.push_back(columns.size());
        const Words name = wordsOf(input.name);
        if (!repeats.back())
            columns.push_back({input.segment && isGeneric(name)
                                   ? snakeCase(qualified(thingAt(operation.pathBefore(input)), name))
                                   : input.name,
                               input.type});
    }
    endpoint.firstField = columns.size();
    for (const std::size_t at : fieldsToKeep(operation.rows, used)) {
        const Field& field = operation.rows.fields[at];
        const std::string name = joined(field.path, "_");
        for (std::size_t slot = 0; slot < repeats.size(); ++slot)
            if (repeats[slot] == at)
                endpoint.inputs[slot] = columns.size();
        for (std::size_t extra = 0; extra < endpoint.firstField; ++extra)
            if (columns[extra].name == name)
                columns[extra].name = "given_" + name;
        columns.push_back(
            {name, field.type.value_or(builtInTypeFor(field.isObject ? Notation::string : field.notation))});
    }
    return columns;
}

DraftAccess accessFor(const Endpoint& endpoint) {
    const Operation& operation = *endpoint.operation;
    DraftAccess access{operation.id.empty() ? snakeCase(Words{"get"} + wordsOf(operation.path)) : operation.id,
                       endpoint.inputs};
    const std::string request = "GET " + operation.path;
    access.notes.push_back(operation.leftOut.empty() ? Message::verbatim(request)
                                                     : Message::tr("%1, without the optional %2.", request,
                                                                   Message::list(operation.leftOut)));
    if (!operation.rows.wrapper.empty())
        access.notes.push_back(Message::tr("Guess: the rows are in “%1”, and the rest of the response only wraps them.",
                                           joined(operation.rows.wrapper, ".")));
    return access;
}

/// The relation with the shortest path gets the plain name of its schema.
void nameRelations(const std::vector<Endpoint>& endpoints, Draft& draft) {
    std::vector<const Endpoint*> ordered;
    for (const Endpoint& endpoint : endpoints)
        ordered.push_back(&endpoint);
    std::ranges::stable_sort(ordered, {}, [](const Endpoint* each) { return each->operation->collection.size(); });
    std::set<std::string> taken;
    for (const Endpoint* endpoint : ordered) {
        const Operation& operation = *endpoint->operation;
        Words name = wordsOf(operation.rows.schema);
        if (const auto last = operation.segments.rbegin(); name.empty())
            name = operation.segments.size() > 2 && last[1] == "{}"
                       ? qualified(thingAt({last[2]}), thingAt(operation.segments))
                       : thingAt(operation.segments);
        if (taken.contains(pascalCase(name)) && operation.segments.size() > 1 && operation.segments.back() == "{}" &&
            operation.rows.schema.empty())
            name.emplace_back("item");
        if (std::string& chosen = draft.relations[endpoint->relation].name; chosen.empty())
            chosen = distinctName(name, operation.segments, taken);
    }
}

/// The columns of a listing that the path of a deeper operation fixes, up to the parameter at `last`.
std::optional<std::pair<Positions, Positions>> sharedColumns(const Endpoint& deeper, std::size_t last,
                                                             const Endpoint& listing, const Draft& draft) {
    const std::vector<Input>& inputs = deeper.operation->inputs;
    Positions columns, targets;
    for (std::size_t slot = 0; slot < std::min(last, listing.inputs.size()); ++slot)
        if (listing.operation->inputs[slot].type == inputs[slot].type) {
            columns.push_back(deeper.inputs[slot]);
            targets.push_back(listing.inputs[slot]);
        }
    const std::vector<Field>& fields = listing.operation->rows.fields;
    const auto identifier = std::ranges::min_element(fields, {}, [&](const Field& field) {
        return std::tuple(field.type != inputs[last].type, field.nested(), field.words().size());
    });
    const std::vector<Column>& listed = draft.relations[listing.relation].columns;
    for (std::size_t at = listing.firstField; at < listed.size(); ++at)
        if (listed[at].type == inputs[last].type && listed[at].name == identifier->path[0]) {
            columns.push_back(deeper.inputs[last]);
            targets.push_back(at);
            return std::pair(columns, targets);
        }
    return std::nullopt;
}

} // namespace

std::vector<Endpoint> addRelations(const std::vector<Operation>& operations, Draft& draft, Context& context) {
    using Signature = std::vector<std::pair<std::string, TypeId>>;
    std::map<std::pair<Segments, Signature>, RelationId> relations;
    std::vector<Endpoint> endpoints;
    for (const Operation& operation : operations) {
        context.poll(10 * (1 + operation.rows.fields.size()) * (1 + operation.inputs.size()));
        Endpoint endpoint{&operation};
        const std::vector<Column> columns = layOut(operation, endpoint);
        Signature signature;
        for (const Column& column : columns)
            signature.emplace_back(signature.size() < endpoint.firstField ? "" : column.name, column.type);
        const auto [entry, isNew] = relations.try_emplace({operation.collection, signature});
        if (isNew)
            entry->second = draft.relations.add({{}, columns});
        endpoint.relation = entry->second;
        draft.relations[endpoint.relation].accesses.push_back(accessFor(endpoint));
        endpoints.push_back(std::move(endpoint));
    }
    nameRelations(endpoints, draft);
    return endpoints;
}

void addContainment(const std::vector<Endpoint>& endpoints, Draft& draft, Context& context) {
    std::map<Segments, const Endpoint*> listings;
    for (const Endpoint& endpoint : endpoints)
        if (endpoint.operation->rows.many) {
            const Endpoint*& listing = listings[endpoint.operation->collection];
            if (!listing || endpoint.inputs.size() < listing->inputs.size())
                listing = &endpoint;
        }
    std::set<std::pair<RelationId, RelationId>> added;
    for (const Endpoint& endpoint : endpoints) {
        const Operation& operation = *endpoint.operation;
        for (std::size_t slot = operation.inputs.size(); slot-- > 0;) {
            context.poll(10);
            const auto listing = listings.find(operation.pathBefore(operation.inputs[slot]));
            if (!operation.inputs[slot].segment || listing == listings.end() ||
                listing->second->relation == endpoint.relation)
                continue;
            const Endpoint& parent = *listing->second;
            const auto shared = sharedColumns(endpoint, slot, parent, draft);
            if (!shared)
                continue;
            if (added.emplace(endpoint.relation, parent.relation).second) {
                draft.dependencies.push_back(
                    draft.inclusion(endpoint.relation, shared->first, parent.relation, shared->second));
                draft.dependencies.back().notes = {Message::tr("Guess: GET %1 lists every {%2}.",
                                                               parent.operation->path, operation.inputs[slot].name)};
            }
            break; // The parent has its own rule for the parameters before.
        }
    }
}

} // namespace accltl::importer::openapi
