// An API as a schema with access restrictions: what a client can learn by following one response into the next request.

#include "import/openapi/openapi.h"

#include "import/openapi/entry_points.h"
#include "import/openapi/flows.h"
#include "language/excerpt.h"

namespace accltl::importer::openapi {
namespace {

void addOnce(std::vector<std::string>& names, std::string name) {
    if (std::ranges::count(names, name) == 0)
        names.push_back(std::move(name));
}

/// Says of each type which parameters have it, and which fields are taken to feed them.
void explainTypes(const std::vector<Endpoint>& endpoints, const std::set<TypeId>& linked, Draft& draft,
                  Context& context) {
    std::map<TypeId, std::vector<std::string>> parameters, fields;
    for (const Endpoint& endpoint : endpoints) {
        for (const Input& input : endpoint.operation->inputs)
            addOnce(parameters[input.type], "{" + input.name + "}");
        const DraftRelation& relation = draft.relations[endpoint.relation];
        for (std::size_t at = endpoint.firstField; at < relation.columns.size(); ++at)
            if (const Column& column = relation.columns[at]; column.type > Schema::stringType) {
                context.poll(1 + fields[column.type].size() / 16);
                addOnce(fields[column.type], relation.name + "." + column.name);
            }
    }
    for (const auto& [type, names] : parameters) {
        const Message inputs = Message::list(names), columns = Message::list(fields[type]);
        Notes& notes = draft.types[type].notes;
        if (fields[type].empty())
            notes = {Message::tr("For %1. No field seems to hold such values.", inputs)};
        else if (linked.contains(type))
            notes = {Message::tr("By links, and guessed from names: %1 can be filled from %2.", inputs, columns)};
        else
            notes = {Message::tr("Guess, from paths and names: %1 can be filled from %2.", inputs, columns)};
    }
}

} // namespace

Draft read(const std::vector<Source>& sources, Context& context) {
    Library library(sources, context);
    std::vector<Operation> operations = readOperations(library, context);
    library.checkRest();

    Draft draft;
    const std::string& title = (*library.descriptions().front())["info"]["title"].text;
    draft.notes = {
        title.empty() ? Message::tr("Imported from OpenAPI.")
                      : Message::tr("%1, imported from OpenAPI.", excerpt(title)),
        Message::tr("Each GET is an access, and its required parameters are the inputs. A field has the type "
                    "of the parameters that it can fill; one that can fill none is a plain string, int or "
                    "bool, or is left out if it is nested.")};
    const std::set<TypeId> linked = traceFlows(operations, draft, context);
    const std::vector<Endpoint> endpoints = addRelations(operations, draft, context);
    explainTypes(endpoints, linked, draft, context);
    addContainment(endpoints, draft, context);
    addEntryPoints(endpoints, draft, context);
    return draft;
}

} // namespace accltl::importer::openapi
