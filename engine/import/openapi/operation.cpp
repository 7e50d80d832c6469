#include "import/openapi/operation.h"

#include "import/openapi/naming.h"
#include "language/excerpt.h"

namespace accltl::importer::openapi {
namespace {

struct PathParameter {
    std::string name;
    std::size_t segment;
};

/// `/pets/{id}.json` gives `pets`, `{}`.
std::vector<PathParameter> parsePath(const std::string& path, Segments& segments) {
    std::vector<PathParameter> parameters;
    for (std::string segment : split(path.substr(0, path.find_first_of("?#")), "/")) {
        for (std::size_t open = segment.find('{'); open != std::string::npos; open = segment.find('{', open + 1)) {
            const std::string name = segment.substr(open + 1, segment.find('}', open) - open - 1);
            if (std::ranges::count(parameters, name, &PathParameter::name) == 0)
                parameters.push_back({name, segments.size()});
        }
        segment.resize(std::min({segment.size(), segment.find(".json"), segment.find(".{")}));
        segments.push_back(segment.find('{') == std::string::npos ? segment : "{}");
    }
    return parameters;
}

/// In 3.x a schema is under a media type, of which JSON tells most.
const Node& schemaIn(const Node& holder) {
    const Node* chosen = &holder;
    for (const Member& media : holder["content"].entries()) {
        if (media.value->find("schema") && media.key.find("json") != std::string::npos)
            return (*media.value)["schema"];
        if (!chosen->find("schema"))
            chosen = media.value;
    }
    return (*chosen)["schema"];
}

/// `/pets/findByStatus` returns some of the things that `/pets/{id}` returns one of.
void settleCollections(std::vector<Operation>& operations) {
    std::set<std::pair<Segments, std::string>> items;
    for (Operation& operation : operations) {
        operation.collection = operation.segments;
        if (!operation.rows.many && !operation.segments.empty() && operation.segments.back() == "{}") {
            operation.collection.pop_back();
            items.emplace(operation.collection, operation.rows.schema);
        }
    }
    for (Operation& operation : operations) {
        if (!operation.rows.many || operation.rows.schema.empty() || operation.segments.empty())
            continue;
        const Segments parent(operation.segments.begin(), operation.segments.end() - 1);
        if (isVerb(wordsOf(operation.segments.back())) && items.contains({parent, operation.rows.schema}))
            operation.collection = parent;
    }
}

class OperationReader {
public:
    OperationReader(Library& library, Context& context)
        : library_(library), context_(context), shapes_(library, context) {}

    std::vector<Operation> read() {
        for (const Node* description : library_.descriptions()) {
            for (const std::string_view section : {"paths", "x-ms-paths"})
                if (const Node* paths = library_.resolve((*description)[section]))
                    for (const Member& path : paths->entries())
                        if (!path.key.starts_with("x-"))
                            readPath(path);
            for (const Member& hook : (*description)["webhooks"].entries())
                context_.warn(hook.place,
                              Message::tr("Skipped the webhook “%1”: only GET operations are accesses.", hook.key));
        }
        if (operations_.empty()) {
            const Node& first = *library_.descriptions().front();
            throw Refusal(first.find("paths") ? first["paths"].place : first.place,
                          Message::tr("There is no GET operation under “paths”, and so no access to import. If the "
                                      "description refers to other files, import them together with it."));
        }
        settleCollections(operations_);
        return std::move(operations_);
    }

private:
    void readPath(const Member& path) {
        constexpr std::size_t longestPath = 2000;
        if (path.key.size() > longestPath)
            throw Refusal(path.place, Message::tr("A path of over %1 bytes is refused.", longestPath));
        const Node* item = library_.resolve(*path.value);
        if (!item)
            return;
        if (item->kind == Node::Kind::null)
            throw Refusal(path.place, Message::tr("“%1” has no content. Has the file been cut short?", path.key));
        for (const Member& member : item->entries()) {
            context_.poll();
            if (member.key == "get")
                readGet(path.key, *item, member);
            else if (member.key == lowerCase(member.key) &&
                     isAmong(member.key, "put post delete options head patch trace query"))
                context_.warn(member.place,
                              Message::tr("Skipped “%1 %2”: only GET operations are accesses.", member.key, path.key));
            else if (!isAmong(member.key, "parameters summary description servers additionalOperations") &&
                     !member.key.starts_with("x-"))
                throw Refusal(member.place, Message::tr("“%1” cannot stand under a path. Expected a method in lower "
                                                        "case, such as “get”, or “parameters”.",
                                                        excerpt(member.key)));
        }
    }

    void readGet(const std::string& path, const Node& item, const Member& get) {
        const Node* node = library_.resolve(*get.value);
        if (!node)
            return;
        if (node->kind == Node::Kind::null)
            throw Refusal(get.place, Message::tr("“%1” has no content. Has the file been cut short?", get.key));
        for (const Member& member : node->entries())
            if (!member.key.starts_with("x-") &&
                !isAmong(member.key,
                         "tags summary description externalDocs operationId parameters requestBody responses "
                         "callbacks deprecated security servers consumes produces schemes"))
                context_.warn(member.place,
                              Message::tr("Skipped “%1”, which OpenAPI does not define here.", excerpt(member.key)));
        Operation operation{.id = (*node)["operationId"].text, .path = path};
        readInputs(operation, item["parameters"], (*node)["parameters"]);
        const Node* response = successOf((*node)["responses"]);
        if (!response)
            context_.warn(get.place, Message::tr("“%1” describes no successful response, so its columns are unknown. "
                                                 "Make sure that the file has not been cut short.",
                                                 path));
        operation.rows = rowsOf(response ? schemaIn(*response) : Node::nothing(), shapes_, context_);
        if (response)
            for (const Member& link : (*response)["links"].entries())
                readLink(operation, *link.value);
        operations_.push_back(std::move(operation));
    }

    /// The first 2xx response with a schema, or else without one, or else the default.
    const Node* successOf(const Node& responses) {
        const Node* plain = nullptr;
        const std::vector<Member>& members = responses.entries();
        for (const std::uint32_t position : responses.sorted) {
            const Member& member = members[position];
            const bool succeeds = member.key.starts_with('2') || member.key.starts_with('3');
            const Node* response =
                succeeds || (member.key == "default" && !plain) ? library_.resolve(*member.value) : nullptr;
            if (response && schemaIn(*response).kind == Node::Kind::map)
                return response;
            plain = plain ? plain : response;
        }
        return plain;
    }

    /// An operation's own parameter replaces that of its path with the same name and location.
    std::vector<const Node*> parametersOf(const Node& ofPath, const Node& ofOperation) {
        std::vector<const Node*> parameters;
        std::map<std::pair<std::string, std::string>, std::size_t> positions;
        for (const Node* list : {&ofPath, &ofOperation})
            for (const Member& item : list->items()) {
                const Node* parameter = library_.resolve(*item.value);
                if (!parameter)
                    continue;
                const std::string &name = (*parameter)["name"].text, &location = (*parameter)["in"].text;
                if (name.empty() || !isAmong(location, "path query header cookie body formData querystring"))
                    throw Refusal(parameter->place, Message::tr("A parameter needs a “name”, and an “in” such as "
                                                                "“path” or “query”."));
                const auto entry = positions.try_emplace({name, location}, parameters.size()).first;
                parameters.resize(positions.size());
                parameters[entry->second] = parameter;
            }
        return parameters;
    }

    void readInputs(Operation& operation, const Node& ofPath, const Node& ofOperation) {
        for (const PathParameter& parameter : parsePath(operation.path, operation.segments))
            operation.inputs.push_back({parameter.name, parameter.segment});
        const auto inPath = static_cast<std::ptrdiff_t>(operation.inputs.size());
        for (const Node* parameter : parametersOf(ofPath, ofOperation)) {
            context_.poll();
            const std::string &name = (*parameter)["name"].text, location = lowerCase((*parameter)["in"].text);
            const bool required = isTrue((*parameter)["required"], context_);
            const auto pathEnd = operation.inputs.begin() + inPath;
            const auto placed = std::ranges::find(operation.inputs.begin(), pathEnd, name, &Input::name);
            if (location == "path" && placed != pathEnd) {
                describe(*placed, *parameter);
            } else if (required && isAmong(location, "path query")) {
                operation.inputs.push_back({name});
                describe(operation.inputs.back(), *parameter);
            } else if (required) {
                context_.warn(parameter->place, Message::tr("Skipped the required parameter “%1” of “%2”: only path "
                                                            "and query parameters are inputs.",
                                                            name, operation.path));
            } else if (location == "query") {
                operation.leftOut.push_back(name);
            }
        }
    }

    void describe(Input& input, const Node& parameter) {
        // In 2.0 a parameter is its own schema.
        const Node& schema = schemaIn(parameter).kind == Node::Kind::null ? parameter : schemaIn(parameter);
        const Shape& shape = shapes_.ofElement(schema);
        input.notation = shape.notation;
        input.values = shape.values;
        input.example = literalOf(parameter["example"], shape.notation);
        if (!input.example)
            input.example = shape.example;
        input.description = parameter["description"].text;
        context_.hold(sizeof input + input.description.size() + input.values.size() * sizeof(Literal));
    }

    void readLink(Operation& operation, const Node& node) {
        const Node* link = library_.resolve(node);
        if (!link)
            return;
        const std::vector<std::string> keys = pointerKeys((*link)["operationRef"].text);
        const std::string path = keys.size() == 3 && keys[2] == "get" ? keys[1] : "";
        for (const Member& parameter : (*link)["parameters"].entries())
            if (parameter.value->text.starts_with('$'))
                operation.links.push_back(
                    {parameter.place, (*link)["operationId"].text, path, parameter.key, parameter.value->text});
    }

    Library& library_;
    Context& context_;
    Shapes shapes_;
    std::vector<Operation> operations_;
};

} // namespace

std::vector<Operation> readOperations(Library& library, Context& context) {
    return OperationReader(library, context).read();
}

} // namespace accltl::importer::openapi
