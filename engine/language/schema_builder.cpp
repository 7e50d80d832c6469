#include "language/schema_builder.h"

#include "language/excerpt.h"
#include "language/typing.h"

#include <set>

namespace accltl::language {
namespace {

void addType(Context& context, const Declaration& declaration, const TypeSyntax& syntax) {
    const std::string_view notation = syntax.notation ? syntax.notation->text : "string";
    if (notation != "string" && notation != "int")
        return context.diagnostics.error(
            syntax.notation->place,
            Message::tr("The values of a type are written as “string” or as “int”, not as “%1”. For a finite type, "
                        "declare an “enum”.",
                        excerpt(notation)));
    const Type type{std::string(declaration.name.text),
                    notation == "int" ? Notation::integer : Notation::string,
                    {},
                    declaration.place};
    context.names.meaning(declaration.symbol).index = context.schema.types.add(type).index;
}

void addEnum(Context& context, const Declaration& declaration, const EnumSyntax& syntax) {
    Schema& schema = context.schema;
    const Notation notation = notationOf(syntax.values.front().literal);
    const TypeId id = schema.types.add({std::string(declaration.name.text), notation, {}, declaration.place});
    context.names.meaning(declaration.symbol).index = id.index;
    for (const TermSyntax& value : syntax.values) {
        const std::string written = excerpt(value.written.text);
        if (notationOf(value.literal) != notation)
            context.diagnostics.error(value.written.place,
                                      Message::tr("%1 is not written like the first value of %2. The values of an enum "
                                                  "are all strings or all integers.",
                                                  written, declaration.name.text));
        else if (schema.constants.find({id, value.literal}))
            context.diagnostics.warn(value.written.place, Message::tr("The value %1 is listed twice.", written));
        else
            schema.types[id].values.push_back(schema.constants.intern({id, value.literal}));
    }
}

void addRelation(Context& context, const Declaration& declaration, const RelationSyntax& syntax) {
    const bool distinct = context.names.declareColumns(declaration.symbol, syntax.columns);
    Meaning& meaning = context.names.meaning(declaration.symbol);
    Relation relation{std::string(declaration.name.text), {}, declaration.place};
    for (std::size_t i = 0; i < syntax.columns.size(); ++i) {
        const std::optional<TypeId> type =
            syntax.types[i] ? context.names.useType(*syntax.types[i]) : Schema::stringType;
        if (!type)
            continue;
        relation.columns.push_back({std::string(syntax.columns[i].text), *type});
        meaning.types.push_back(*type);
        context.names.column(declaration.symbol, i).type = context.schema.types[*type].name;
    }
    if (distinct && relation.columns.size() == syntax.columns.size())
        meaning.index = context.schema.relations.add(std::move(relation)).index;
}

void addMethod(Context& context, const Declaration& declaration, const AccessSyntax& syntax) {
    Names& names = context.names;
    const std::optional<SymbolId> relation = names.use(SymbolKind::relation, syntax.relation);
    const auto inputs = relation ? names.useColumns(*relation, syntax.inputs) : std::nullopt;
    if (!inputs)
        return;
    names.declareColumns(declaration.symbol, syntax.inputs);
    for (std::size_t slot = 0; slot < inputs->size(); ++slot)
        names.column(declaration.symbol, slot) = names.column(*relation, (*inputs)[slot]);
    const Meaning& owner = names.meaning(*relation);
    if (!owner.index)
        return;
    Meaning& meaning = names.meaning(declaration.symbol);
    for (const std::uint32_t position : *inputs)
        meaning.types.push_back(owner.types[position]);
    Method method{std::string(declaration.name.text), RelationId(*owner.index), *inputs, syntax.mode,
                  declaration.place};
    meaning.index = context.schema.methods.add(std::move(method)).index;
}

void addFact(Context& context, const Declaration& declaration, const KnownSyntax& syntax) {
    const std::optional<SymbolId> relation = context.names.use(SymbolKind::relation, syntax.owner);
    if (!relation ||
        !hasRightArity(context, *relation, syntax.values.size(), {syntax.owner.place.begin, declaration.place.end}))
        return;
    const Meaning& meaning = context.names.meaning(*relation);
    if (!meaning.index)
        return;
    Fact fact{RelationId(*meaning.index)};
    for (std::size_t i = 0; i < syntax.values.size(); ++i)
        if (const std::optional<ConstantId> constant = buildConstant(context, syntax.values[i], meaning.types[i]))
            fact.row.push_back(*constant);
    if (fact.row.size() == syntax.values.size())
        context.schema.facts.push_back(std::move(fact));
}

void addKnownValues(Context& context, const KnownSyntax& syntax) {
    if (const std::optional<TypeId> type = context.names.useType(syntax.owner))
        for (const TermSyntax& value : syntax.values)
            if (const std::optional<ConstantId> constant = buildConstant(context, value, *type))
                context.schema.known.push_back(*constant);
}

template <class Item>
void keepFirstOfEach(std::vector<Item>& items) {
    std::set<Item> seen;
    std::erase_if(items, [&](const Item& item) { return !seen.insert(item).second; });
}

} // namespace

std::optional<ConstantId> buildConstant(Context& context, const TermSyntax& literal, TypeId type) {
    if (std::optional<Message> mismatch = typeMismatch(context.schema, type, literal.literal)) {
        context.diagnostics.error(literal.written.place, std::move(*mismatch));
        return std::nullopt;
    }
    Constants& constants = context.schema.constants;
    const ConstantId unused(constants.size());
    const ConstantId id = constants.intern({type, literal.literal});
    if (id == unused && plainForm(constants[id]))
        context.unusualStrings.emplace_back(id, literal.written.place);
    return id;
}

void warnOfLookalikes(Context& context) {
    std::unordered_set<Value> seen;
    for (const auto& [id, place] : context.unusualStrings) {
        const Value plain = *plainForm(context.schema.constants[id]);
        if (context.schema.constants.find(plain) || !seen.insert(plain).second)
            context.diagnostics.warn(place, onlyLooksAlike());
    }
}

bool hasRightArity(Context& context, SymbolId id, std::size_t arguments, Span place) {
    const Symbol& symbol = context.names.symbol(id);
    if (!context.names.meaning(id).hasColumns || context.diagnostics.full())
        return false;
    if (arguments == symbol.columns.size())
        return true;
    constexpr std::size_t mostListed = 100;
    if (symbol.columns.size() > mostListed) {
        context.diagnostics.error(
            place, Message::tr("%1 takes %2 arguments, not %3.", symbol.name, symbol.columns.size(), arguments));
        return false;
    }
    std::vector<std::string> columns;
    for (const Symbol::Column& column : symbol.columns)
        columns.push_back(column.name);
    context.diagnostics.error(place,
                              columns.empty() ? Message::tr("%1 takes no arguments.", symbol.name)
                              : columns.size() == 1
                                  ? Message::tr("%1 takes 1 argument (%2), not %3.", symbol.name, columns[0], arguments)
                                  : Message::tr("%1 takes %2 arguments (%3), not %4.", symbol.name, columns.size(),
                                                Message::list(columns), arguments));
    return false;
}

void buildSchema(Context& context, Syntax& syntax) {
    for (const Declaration& declaration : syntax.declarations) {
        if (const auto* type = std::get_if<TypeSyntax>(&declaration.body))
            addType(context, declaration, *type);
        else if (const auto* enumeration = std::get_if<EnumSyntax>(&declaration.body))
            addEnum(context, declaration, *enumeration);
    }
    syntax.forEach<RelationSyntax>(context, addRelation);
    syntax.forEach<AccessSyntax>(context, addMethod);
    syntax.forEach<KnownSyntax>(context, [](Context& shared, const Declaration& declaration, const KnownSyntax& known) {
        known.row ? addFact(shared, declaration, known) : addKnownValues(shared, known);
    });
    keepFirstOfEach(context.schema.facts);
    keepFirstOfEach(context.schema.known);
}

} // namespace accltl::language
