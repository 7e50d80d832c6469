#include "import/openapi/rows.h"

namespace accltl::importer::openapi {
namespace {

constexpr std::size_t deepestField = 3;
/// Nested objects are opened only while a response has fewer fields than this.
constexpr std::size_t mostFields = 500;

constexpr std::string_view payloadNames = "data items results result value values content records entries elements "
                                          "list rows hits nodes objects resources payload response _embedded";
/// A property with one of these words is taken to be about the response, and not about its subject.
constexpr std::string_view pagingWords =
    "count total next previous prev page pages paging pagination limit offset size cursor meta metadata link links "
    "more "
    "token start end first last uri url href object kind etag ok status success message code error errors warning "
    "warnings incomplete truncated self marker continuation request";

bool isAboutPaging(const Member& property) {
    return std::ranges::any_of(wordsOf(property.key),
                               [](const std::string& word) { return isAmong(word, pagingWords); });
}

/// The property that holds what a paging wrapper or an envelope is there to deliver.
const Member* payloadOf(const Shape& shape, Shapes& shapes) {
    std::vector<const Member*> named, others;
    for (const Member* property : shape.properties) {
        if (isAmong(property->key, "id uuid"))
            return nullptr;
        const bool structured = shapes.of(*property->value).items || !shapes.of(*property->value).properties.empty();
        if (structured && isAmong(property->key, payloadNames))
            named.push_back(property);
        else if (!isAboutPaging(*property))
            others.push_back(property);
    }
    if (named.size() == 1 &&
        (others.empty() || (shapes.of(*named[0]->value).items && shape.properties.size() > others.size() * 2)))
        return named[0];
    if (named.empty() && others.size() == 1 && !shapes.ofElement(*others[0]->value).properties.empty())
        return others[0];
    return nullptr;
}

Field fieldOf(std::vector<std::string> path, const Shape& shape) {
    return {.path = std::move(path), .notation = shape.notation, .values = shape.values};
}

void addProperties(const Shape& item, Rows& rows, Shapes& shapes, Context& context) {
    struct Object {
        const Shape* shape;
        Field field;
    };
    for (std::deque<Object> objects{{&item, {}}}; !objects.empty(); objects.pop_front()) {
        const Object& object = objects.front();
        if (!object.field.path.empty() && rows.fields.size() > mostFields)
            return;
        for (const Member* property : object.shape->properties) {
            context.poll(4);
            const Shape &shape = shapes.of(*property->value), &element = shapes.ofElement(*property->value);
            if (shape.writeOnly)
                continue;
            Field field = fieldOf(object.field.path + Words{property->key}, element);
            field.schema = object.shape->name;
            field.repeated = object.field.repeated || shape.items;
            field.isObject = !element.properties.empty() || element.mapValues;
            if (field.isObject && field.path.size() < deepestField)
                objects.push_back({&element, field});
            context.hold(sizeof field + field.values.size() * sizeof(Literal) + property->key.size());
            rows.fields.push_back(std::move(field));
        }
    }
}

} // namespace

Words Field::words() const {
    Words all;
    for (const std::string& name : path)
        all = std::move(all) + singular(wordsOf(name));
    return all;
}

Rows rowsOf(const Node& schema, Shapes& shapes, Context& context) {
    constexpr std::size_t deepestWrapper = 3;
    Rows rows;
    const Node* items = &schema;
    while (!shapes.of(*items).items && rows.wrapper.size() < deepestWrapper) {
        const Member* payload = payloadOf(shapes.of(*items), shapes);
        if (!payload)
            break;
        rows.wrapper.push_back(payload->key);
        items = payload->value;
    }
    rows.many = shapes.of(*items).items != nullptr;
    const Shape* item = &shapes.ofElement(*items);
    if (item->properties.empty() && item->mapValues) {
        rows.many = true;
        rows.fields.push_back({{"key"}});
        item = &shapes.ofElement(*item->mapValues);
    }
    if (item->properties.empty()) {
        rows.fields.push_back(fieldOf({rows.many ? "value" : "body"}, *item));
    } else {
        rows.schema = item->name;
        addProperties(*item, rows, shapes, context);
    }
    return rows;
}

} // namespace accltl::importer::openapi
