// Which values can go where is what a description least often says, so it is pieced together, from the surest
// evidence down:
// 1. A path parameter picks one thing from a collection, by a field of what that collection returns.
// 2. Any other input takes the type that goes by its name, or else a new one.
// 3. A field of a named schema has the same type wherever that schema is used.
// 4. Any other field takes the type that goes by its name. If several do, the nearest path wins, and a tie gives none.
// Links come last only because they join the types that these steps have made.

#include "import/openapi/flows.h"

#include "import/openapi/naming.h"
#include "support/disjoint_sets.h"
#include "support/joined.h"

namespace accltl::importer::openapi {
namespace {

struct Sort {
    Words name;
    Segments home;
    Notation notation = Notation::string;
    std::vector<Literal> values;
};

std::size_t sharedLength(const Segments& left, const Segments& right) {
    return static_cast<std::size_t>(std::ranges::mismatch(left, right).in1 - left.begin());
}

bool isFinite(const Input& input) {
    return input.notation == Notation::boolean || !input.values.empty();
}

/// Such a parameter means the same whatever is asked for.
bool isSetting(const Input& input) {
    return !input.segment && isAmong(input.name, "start end from to date time limit offset page count sort format");
}

class FlowTracer {
public:
    FlowTracer(std::vector<Operation>& operations, Context& context) : operations_(operations), context_(context) {
        sorts_.add({.notation = Notation::boolean}); // Under the id of `bool`.
        for (Operation& operation : operations)
            providers_[operation.collection].push_back(&operation);
    }

    std::set<TypeId> trace(Draft& draft) {
        std::vector<std::pair<Operation*, Input*>> unidentified;
        for (Operation& operation : operations_)
            for (Input& input : operation.inputs)
                if (!input.segment || isFinite(input) || !identify(operation, input))
                    unidentified.emplace_back(&operation, &input);
        mergeBorrowedIdentifiers();
        for (const auto& [operation, input] : unidentified)
            typeByName(*operation, *input);
        for (Operation& operation : operations_)
            for (Field& field : operation.rows.fields)
                typeField(operation, field);
        for (Operation& operation : operations_)
            for (const Link& link : operation.links)
                follow(operation, link);
        return declare(draft);
    }

private:
    void addName(const Words& name, TypeId type, const Segments& home) {
        if (!isGeneric(name))
            named_[joined(name, "")].emplace(type, home);
    }

    /// The type that goes by the first of these names that one does.
    std::optional<TypeId> typeNamed(const std::vector<Words>& names, Notation notation, bool anyNotation,
                                    const Segments& near) {
        for (const Words& name : names) {
            const auto entry = named_.find(joined(name, ""));
            if (entry == named_.end())
                continue;
            std::map<std::size_t, std::set<std::size_t>> byNearness;
            for (const auto& [type, home] : entry->second) {
                context_.poll();
                if (anyNotation || sorts_[type].notation == notation)
                    byNearness[sharedLength(home, near)].insert(classes_.find(type.index));
            }
            if (const auto nearest = byNearness.rbegin(); nearest != byNearness.rend() && nearest->second.size() == 1 &&
                                                          !hasNearerOwner(name, near, nearest->first))
                return TypeId(*nearest->second.begin());
        }
        return std::nullopt;
    }

    /// Near `/webhook/policies`, a `policy_name` is no name for `/preheat/policies/{name}`.
    bool hasNearerOwner(const Words& name, const Segments& near, std::size_t nearness) {
        const std::set<Segments>& owners = collections_[Words(name.begin(), name.end() - 1)];
        context_.poll(owners.size());
        return std::ranges::any_of(owners, [&](const Segments& each) { return sharedLength(each, near) > nearness; });
    }

    void takeClaimedType(Field& field) const {
        const auto claimed = claims_.find({field.schema, field.path.back()});
        if (!field.type && claimed != claims_.end() && claimed->second.size() == 1)
            field.type = *claimed->second.begin();
    }

    void claim(Field& field, TypeId type) {
        field.type = type;
        if (!field.schema.empty())
            claims_[{field.schema, field.path.back()}].insert(type);
    }

    /// Step 1.
    bool identify(const Operation& operation, Input& input) {
        const Segments collection = operation.pathBefore(input);
        const std::vector<Operation*>& providers = providers_[collection];
        const Words thing = thingAt(collection);
        context_.poll(100 * (1 + providers.size()));
        const std::optional<std::string> name = identifyingField(input, thing, providers);
        if (!name)
            return false;
        std::vector<Field*> fields;
        for (Operation* provider : providers)
            for (Field& field : provider->rows.fields)
                if (field.path == Words{*name})
                    fields.push_back(&field);

        const Words own = wordsOf(*name), schema = wordsOf(fields.front()->schema);
        const Words& owner = endsWith(schema, thing) ? schema : thing;
        // Two collections hold the same things if their field is called `username`, or their schema is the same.
        const Words sort = isGeneric(own) ? qualified(owner, own) : own;
        const auto [entry, isNew] = identified_.try_emplace(
            {sort, !isGeneric(own) || (!schema.empty() && &owner == &schema) ? Segments() : collection});
        if (isNew)
            entry->second =
                fields.front()->type ? *fields.front()->type : sorts_.add({sort, collection, fields.front()->notation});
        input.type = entry->second;
        for (Field* field : fields) {
            if (field->type)
                classes_.merge(input.type.index, field->type->index);
            claim(*field, input.type);
        }
        for (const Words& alias : {wordsOf(input.name), sort, qualified(thing, own)})
            addName(alias, input.type, collection);
        if (!thing.empty())
            collections_[thing].insert(collection);
        if (!isGeneric(own))
            borrowed_.insert(joined(own, ""));
        return true;
    }

    /// What `/users/{id}/channels` picks by `channel_id` has the ids of `/channels`, if there is one such collection.
    void mergeBorrowedIdentifiers() {
        for (const std::string& name : borrowed_) {
            std::set<TypeId> types;
            for (const auto& [type, home] : named_[name])
                types.insert(type);
            if (types.size() == 2)
                classes_.merge(types.begin()->index, types.rbegin()->index);
        }
    }

    /// Step 2.
    void typeByName(Operation& operation, Input& input) {
        context_.poll(10 * (1 + operation.rows.fields.size()));
        const Segments home = input.segment ? operation.pathBefore(input) : operation.collection;
        const Words own = singular(wordsOf(input.name));
        const Words name = isGeneric(own) && !isSetting(input) ? qualified(thingAt(home), own) : own;
        const bool selects = !input.segment || *input.segment + 1 == operation.segments.size();
        const std::optional<std::size_t> at = selects ? selectingField(input, operation.rows) : std::nullopt;
        Field* field = at ? &operation.rows.fields[*at] : nullptr;
        if (field)
            takeClaimedType(*field);

        if (input.notation == Notation::boolean) {
            input.type = Schema::boolType;
        } else if (isFinite(input) || isSetting(input)) {
            const auto [entry, isNew] = chosen_.try_emplace({name, input.values}, TypeId(sorts_.size()));
            input.type = isNew ? sorts_.add({name, home, input.notation, input.values}) : entry->second;
        } else if (field && field->type && sorts_[*field->type].values.empty()) {
            input.type = *field->type;
        } else if (const std::optional<TypeId> type = typeNamed(namesOf(name), input.notation, isOpaque(name), home)) {
            input.type = *type;
        } else {
            input.type = sorts_.add({name, home, input.notation});
            addName(name, input.type, home);
        }
        const auto isOffered = [&](const Literal& value) { return std::ranges::count(input.values, value) > 0; };
        if (field && !field->type && (!isFinite(input) || std::ranges::all_of(field->values, isOffered)))
            claim(*field, input.type);
        if (field && field->type && classes_.find(field->type->index) == classes_.find(input.type.index))
            input.field = at;
    }

    /// Steps 3 and 4.
    void typeField(const Operation& operation, Field& field) {
        context_.poll(10);
        if (field.isObject || field.notation == Notation::boolean)
            return;
        takeClaimedType(field);
        // APIs disagree with themselves on whether a `pet_id` is a number, but on little else.
        const bool anyNotation = field.ownWords().size() > 1 && isOpaque(field.ownWords());
        if (!field.type)
            field.type = typeNamed(namesOf(field, thingAt(operation.collection)), field.notation, anyNotation,
                                   operation.segments);
    }

    static Input* inputNamed(Operation& operation, std::string_view name) {
        const std::string_view bare =
            name.starts_with("path.") || name.starts_with("query.") ? name.substr(name.find('.') + 1) : name;
        const auto found = std::ranges::find(operation.inputs, bare, &Input::name);
        return found == operation.inputs.end() ? nullptr : &*found;
    }

    static Field* fieldAt(Rows& rows, std::string_view pointer) {
        std::vector<std::string> keys = pointerKeys(pointer);
        std::erase_if(keys, [](const std::string& key) { return key == "*" || integerOf(key); });
        const auto found = std::ranges::find_if(
            rows.fields, [&](const Field& field) { return !field.isObject && rows.wrapper + field.path == keys; });
        return found == rows.fields.end() ? nullptr : &*found;
    }

    void follow(Operation& source, const Link& link) {
        constexpr std::string_view request = "$request.";
        context_.poll(operations_.size() / 8 + source.rows.fields.size());
        const auto target = std::ranges::find_if(operations_, [&](const Operation& each) {
            return link.operationId.empty() ? each.path == link.path : each.id == link.operationId;
        });
        const Input* input = target == operations_.end() ? nullptr : inputNamed(*target, link.parameter);
        if (!input || isFinite(*input))
            return; // It leads to nothing that needs a value.
        Field* field = link.expression.starts_with("$response.body") ? fieldAt(source.rows, link.expression) : nullptr;
        const Input* given =
            link.expression.starts_with(request) ? inputNamed(source, link.expression.substr(request.size())) : nullptr;
        if (!field && !given)
            return context_.warn(link.place, Message::tr("Skipped the link from “%1”, which is no column of “%2”.",
                                                         link.expression, source.path));
        if (field && !field->type)
            spread(*field, input->type);
        if (const TypeId type = field ? *field->type : given->type;
            type != Schema::boolType && sorts_[type].values.empty())
            classes_.merge(type.index, input->type.index);
        linked_.insert(input->type);
    }

    /// What a link says of a field holds wherever its schema is used.
    void spread(Field& field, TypeId type) {
        field.type = type;
        for (Operation& operation : operations_) {
            context_.poll(operation.rows.fields.size());
            for (Field& other : operation.rows.fields)
                if (!other.type && !field.schema.empty() && other.schema == field.schema &&
                    other.path.back() == field.path.back())
                    other.type = type;
        }
    }

    /// Replaces each sort by the draft's type for its class.
    std::set<TypeId> declare(Draft& draft) {
        std::map<std::size_t, TypeId> declared{{Schema::boolType.index, Schema::boolType}};
        std::set<std::string> taken;
        const auto typeFor = [&](TypeId member) {
            const auto [entry, isNew] = declared.try_emplace(classes_.find(member.index));
            if (const Sort& sort = sorts_[TypeId(entry->first)]; isNew)
                entry->second =
                    draft.types.add({distinctName(sort.name, sort.home, taken), sort.notation, sort.values});
            return entry->second;
        };
        for (Operation& operation : operations_) {
            for (Input& input : operation.inputs)
                input.type = typeFor(input.type);
            for (Field& field : operation.rows.fields)
                if (field.type)
                    field.type = typeFor(*field.type);
        }
        std::set<TypeId> linked;
        for (const TypeId type : linked_)
            linked.insert(typeFor(type));
        return linked;
    }

    std::vector<Operation>& operations_;
    Context& context_;
    std::map<Segments, std::vector<Operation*>> providers_;
    /// Until the end, a type is an index into these.
    Table<TypeId, Sort> sorts_;
    DisjointSets classes_;
    std::map<std::pair<Words, Segments>, TypeId> identified_;
    /// The types whose values a client chooses by itself, by name and values.
    std::map<std::pair<Words, std::vector<Literal>>, TypeId> chosen_;
    /// The types that go by a name, each with the collection at which it does.
    std::map<std::string, std::set<std::pair<TypeId, Segments>>> named_;
    /// The collections that have identifiers, by the kind of their things.
    std::map<Words, std::set<Segments>> collections_;
    /// The names of identifying fields that say of themselves what they identify.
    std::set<std::string> borrowed_;
    /// By schema and property.
    std::map<std::pair<std::string, std::string>, std::set<TypeId>> claims_;
    std::set<TypeId> linked_;
};

} // namespace

std::set<TypeId> traceFlows(std::vector<Operation>& operations, Draft& draft, Context& context) {
    return FlowTracer(operations, context).trace(draft);
}

} // namespace accltl::importer::openapi
