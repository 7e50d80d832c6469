// An access is relevant only through a chain of steps that it unlocks, ending in one that returns a row of the query.
// Groundedness unlocks a step by a value that the chain returned, so the chain is one of feeds. An `order` or a `flow`
// unlocks it by a method or a relation that the constraint names.

#include "design/prospects.h"

#include <algorithm>

namespace accltl {
namespace {

/// Any row of the relations through which a constraint can unlock a step.
std::vector<Atom> atomsThatUnlock(const Specification& specification) {
    std::vector<Atom> atoms;
    for (const Constraint& constraint : specification.constraints) {
        if (const Order* order = std::get_if<Order>(&constraint.rule))
            atoms.push_back({.subject = specification.schema->methods[order->first].relation.index});
        if (const Flow* flow = std::get_if<Flow>(&constraint.rule))
            for (const ColumnRef& source : flow->sources)
                atoms.push_back({.subject = source.relation.index});
    }
    return atoms;
}

Table<MethodId, std::optional<std::uint32_t>> spentInputs(const Specification& specification,
                                                          const Reachability& reach) {
    const Schema& schema = *specification.schema;
    const Table<TypeId, std::vector<Output>> outputs = outputsByType(schema);
    const std::set<ColumnRef> keys = keyColumns(specification);
    Table<MethodId, std::optional<std::uint32_t>> spent(schema.methods.size());
    for (const MethodId id : reach.order)
        for (std::uint32_t slot = 0; slot < schema.methods[id].inputs.size(); ++slot) {
            const ColumnRef column{schema.methods[id].relation, schema.methods[id].inputs[slot]};
            const auto fromItsOwnRow = [&](const Output& output) {
                return !reach.methods[output.method] ||
                       ColumnRef{schema.methods[output.method].relation, output.column} == column;
            };
            // A type with a supplier has no value that is known from the start.
            const TypeId type = schema.typeOf(column);
            if (keys.contains(column) && reach.suppliers[type] && std::ranges::all_of(outputs[type], fromItsOwnRow))
                spent[id] = slot;
        }
    // Even an access that returns nothing can unlock an order.
    for (const Constraint& constraint : specification.constraints)
        if (const Order* order = std::get_if<Order>(&constraint.rule))
            spent[order->first].reset();
    return spent;
}

} // namespace

Prospects prospectsOf(const Specification& specification, const Query& query, std::vector<Atom> asked) {
    const Schema& schema = *specification.schema;
    Prospects prospects{reachability(schema, constantsOf(query.body))};
    for (const Conjunction& alternative : query.body.alternatives)
        if (canMatch(prospects.reach, alternative))
            std::ranges::copy(alternative.atoms, std::back_inserter(asked));
    if (!asked.empty())
        std::ranges::copy(atomsThatUnlock(specification), std::back_inserter(asked));
    prospects.candidates = methodsLeadingTo(schema, prospects.reach, asked);
    prospects.spentInputs = spentInputs(specification, prospects.reach);
    return prospects;
}

std::set<ColumnRef> keyColumns(const Specification& specification) {
    std::set<ColumnRef> columns;
    for (const Constraint& constraint : specification.constraints)
        if (const auto* key = std::get_if<FunctionalDependency>(&constraint.rule))
            if (key->left.size() == 1 && std::set(key->right.begin(), key->right.end()).size() + 1 ==
                                             specification.schema->relations[key->relation].columns.size())
                columns.insert({key->relation, key->left.front()});
    return columns;
}

Message whyUnusable(const Schema& schema, const Reachability& reach, MethodId method) {
    const Column& input = schema.input(method, missingInputs(schema, reach, method).front());
    return Message::tr("No grounded path can use %1: its input %2 needs a value of %3, and none can ever be learnt.",
                       schema.methods[method].name, input.name, schema.types[input.type].name);
}

} // namespace accltl
