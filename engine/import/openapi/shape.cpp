#include "import/openapi/shape.h"

#include "import/common/words.h"
#include "language/excerpt.h"

#include <filesystem>

namespace accltl::importer::openapi {
namespace {

/// In 3.1, `type` may be a list such as `[integer, "null"]`.
bool hasType(const Node& schema, std::string_view type) {
    const Node& declared = schema["type"];
    return declared.text == type ||
           std::ranges::any_of(declared.members, [&](const Member& item) { return item.value->text == type; });
}

/// The name of a schema, and not that of a place inside one.
std::string schemaName(const std::string& reference) {
    const std::vector<std::string> keys = pointerKeys(reference);
    if (keys.empty())
        return std::filesystem::path(reference.substr(0, reference.find('#'))).stem().string();
    return keys.size() == 1 || isAmong(keys[keys.size() - 2], "schemas definitions $defs") ? keys.back() : "";
}

std::vector<Literal> valuesOf(const Node& list, Notation notation) {
    std::vector<Literal> values;
    std::set<Literal> seen;
    for (const Member& item : list.members)
        if (const std::optional<Literal> value = literalOf(*item.value, notation); value && seen.insert(*value).second)
            values.push_back(*value);
    return values;
}

} // namespace

std::optional<Literal> literalOf(const Node& node, Notation notation) {
    if (node.kind != Node::Kind::scalar || notation == Notation::boolean)
        return std::nullopt;
    if (notation == Notation::string)
        return node.text;
    // Some tools write every number with a fraction.
    const std::string_view text = node.text;
    const std::size_t point = text.find_last_not_of('0');
    const bool whole = point != std::string_view::npos && text[point] == '.';
    const std::optional<std::int64_t> number = integerOf(whole ? text.substr(0, point) : text);
    return number ? std::optional<Literal>(*number) : std::nullopt;
}

bool isTrue(const Node& flag, Context& context) {
    const bool set = isAmong(flag.text, "true yes on");
    if (flag.kind == Node::Kind::scalar && !set && !isAmong(flag.text, "false no off"))
        context.warn(flag.place, Message::tr("Skipped “%1”, which is neither true nor false.", excerpt(flag.text)));
    return set;
}

const Shape& Shapes::of(const Node& schema) {
    const auto known = shapes_.find(&schema);
    return known != shapes_.end() ? known->second : shapes_.emplace(&schema, fold(schema)).first->second;
}

const Shape& Shapes::ofElement(const Node& schema) {
    constexpr int deepestArray = 3; // An array may be its own item.
    const Shape* shape = &of(schema);
    for (int depth = 0; shape->items && depth < deepestArray; ++depth)
        shape = &of(*shape->items);
    return *shape;
}

void Shapes::checkType(const Node& type) {
    if (type.kind == Node::Kind::scalar &&
        !isAmong(type.text, "string integer number boolean array object null file") && mistyped_.insert(&type).second)
        context_.warn(
            type.place,
            Message::tr(
                "Skipped the type “%1”, which OpenAPI does not have. Is it mistyped, or has the file been cut short?",
                excerpt(type.text)));
}

Shape Shapes::fold(const Node& schema) {
    struct Part {
        const Node* node;
        bool isAlternative;
    };
    Shape shape;
    const Node *enumeration = nullptr, *example = nullptr;
    std::set<const Node*> seen;
    std::set<std::string_view> properties;
    for (std::deque<Part> parts{{&schema, false}}; !parts.empty(); parts.pop_front()) {
        const Part part = parts.front();
        if (!part.node || !seen.insert(part.node).second)
            continue;
        const Node& node = *part.node;
        context_.poll(4 + node["properties"].members.size());
        if (const Node& reference = node["$ref"]; reference.kind == Node::Kind::scalar) {
            if (shape.name.empty())
                shape.name = schemaName(reference.text);
            parts.push_back({library_.target(reference), part.isAlternative});
        }
        for (const std::string_view combination : {"allOf", "oneOf", "anyOf"})
            for (const Member& item : node[combination].items())
                parts.push_back({item.value, part.isAlternative || combination != "allOf"});
        for (const Member& property : node["properties"].entries())
            if (properties.insert(property.key).second)
                shape.properties.push_back(&property);
        checkType(node["type"]);
        if (hasType(node, "integer") || hasType(node, "boolean"))
            shape.notation = hasType(node, "integer") ? Notation::integer : Notation::boolean;
        if (!shape.items && (hasType(node, "array") || node.find("items")))
            shape.items = &node["items"];
        if (!shape.mapValues && node["additionalProperties"].kind == Node::Kind::map)
            shape.mapValues = node.find("additionalProperties");
        if (!enumeration && !part.isAlternative)
            enumeration = node.find("enum");
        if (!example)
            example = node.find("example") ? node.find("example") : node.find("default");
        shape.writeOnly = shape.writeOnly || isTrue(node["writeOnly"], context_);
    }
    if (enumeration)
        shape.values = valuesOf(*enumeration, shape.notation);
    if (example)
        shape.example = literalOf(*example, shape.notation);
    context_.hold(sizeof shape + shape.properties.size() * sizeof(void*) + shape.values.size() * sizeof(Literal));
    return shape;
}

} // namespace accltl::importer::openapi
