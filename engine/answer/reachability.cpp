// Reachability by types. A method may return any matching row, so one known value of each input's type is enough to
// use it, and using it can reveal a value of each column's type.

#include "answer/reachability.h"

#include <algorithm>

namespace accltl {
namespace {

Table<TypeId, bool> typesKnownAtTheStart(const Schema& schema, const std::vector<ConstantId>& alsoKnown) {
    Table<TypeId, bool> types(schema.types.size());
    for (const TypeId type : schema.types.ids())
        types[type] = schema.finite(type);
    for (const ConstantId value : schema.knownWith(alsoKnown))
        types[schema.constants[value].type] = true;
    return types;
}

} // namespace

Reachability reachability(const Schema& schema, const std::vector<ConstantId>& alsoKnown) {
    Reachability reach{.types = typesKnownAtTheStart(schema, alsoKnown),
                       .relations = Table<RelationId, bool>(schema.relations.size()),
                       .methods = Table<MethodId, bool>(schema.methods.size()),
                       .suppliers = Table<TypeId, std::optional<MethodId>>(schema.types.size())};
    for (const Fact& fact : schema.facts)
        reach.relations[fact.relation] = true;

    Table<TypeId, std::vector<MethodId>> waiting(schema.types.size());
    Table<MethodId, std::size_t> missing(schema.methods.size());
    for (const MethodId method : schema.methods.ids()) {
        for (const std::uint32_t slot : missingInputs(schema, reach, method)) {
            waiting[schema.input(method, slot).type].push_back(method);
            ++missing[method];
        }
        if (missing[method] == 0)
            reach.order.push_back(method);
    }

    for (std::size_t next = 0; next < reach.order.size(); ++next) {
        const MethodId method = reach.order[next];
        const RelationId relation = schema.methods[method].relation;
        reach.methods[method] = true;
        reach.relations[relation] = true;
        for (const Column& column : schema.relations[relation].columns) {
            if (reach.types[column.type])
                continue;
            reach.types[column.type] = true;
            reach.suppliers[column.type] = method;
            for (const MethodId fed : waiting[column.type])
                if (--missing[fed] == 0)
                    reach.order.push_back(fed);
        }
    }
    return reach;
}

std::vector<std::uint32_t> missingInputs(const Schema& schema, const Reachability& reach, MethodId method) {
    std::vector<std::uint32_t> slots;
    for (std::uint32_t slot = 0; slot < schema.methods[method].inputs.size(); ++slot)
        if (!reach.types[schema.input(method, slot).type])
            slots.push_back(slot);
    return slots;
}

Table<TypeId, std::vector<Output>> outputsByType(const Schema& schema) {
    Table<TypeId, std::vector<Output>> outputs(schema.types.size());
    for (const MethodId id : schema.methods.ids()) {
        const Method& method = schema.methods[id];
        const std::vector<Column>& columns = schema.relations[method.relation].columns;
        std::vector<bool> given(columns.size());
        for (const std::uint32_t input : method.inputs)
            given[input] = true;
        for (std::uint32_t column = 0; column < columns.size(); ++column)
            if (!given[column] && !schema.finite(columns[column].type))
                outputs[columns[column].type].push_back({id, column});
    }
    return outputs;
}

Table<MethodId, bool> methodsLeadingTo(const Schema& schema, const Reachability& reach,
                                       const std::vector<Atom>& atoms) {
    Table<RelationId, std::vector<const Atom*>> atomsOn(schema.relations.size());
    for (const Atom& atom : atoms)
        atomsOn[atom.relation()].push_back(&atom);

    Table<MethodId, bool> leading(schema.methods.size());
    std::vector<TypeId> wanted;
    for (const MethodId id : reach.order) {
        const Method& method = schema.methods[id];
        for (const Atom* atom : atomsOn[method.relation]) {
            leading[id] = true;
            for (const std::uint32_t input : method.inputs)
                if (const std::optional<Term> term = atom->termAt(input); !term || !term->isConstant())
                    wanted.push_back(schema.typeOf({method.relation, input}));
        }
    }

    Table<TypeId, std::vector<Output>> outputs = outputsByType(schema);
    for (std::size_t next = 0; next < wanted.size(); ++next)
        for (const Output& output : std::exchange(outputs[wanted[next]], {})) {
            if (!reach.methods[output.method])
                continue;
            leading[output.method] = true;
            for (std::size_t slot = 0; slot < schema.methods[output.method].inputs.size(); ++slot)
                wanted.push_back(schema.input(output.method, slot).type);
        }
    return leading;
}

bool canMatch(const Reachability& reach, const Conjunction& conjunction) {
    return std::ranges::all_of(conjunction.atoms, [&](const Atom& atom) { return reach.relations[atom.relation()]; });
}

} // namespace accltl
