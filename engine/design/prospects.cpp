// An access is relevant only through a chain of steps that it unlocks, ending in one that returns a row of the query.
// Groundedness unlocks a step by a value that the chain returned, so the chain is one of feeds. An `order` or a `flow`
// unlocks it by a method or a relation that the constraint names.

#include "design/prospects.h"

#include <algorithm>

namespace accltl {
namespace {

std::vector<MethodId> methodsThatUnlock(const Specification& specification) {
    Table<RelationId, bool> sources(specification.schema->relations.size());
    std::vector<MethodId> methods;
    for (const Constraint& constraint : specification.constraints) {
        if (const Order* order = std::get_if<Order>(&constraint.rule))
            methods.push_back(order->first);
        if (const Flow* flow = std::get_if<Flow>(&constraint.rule))
            for (const ColumnRef& source : flow->sources)
                sources[source.relation] = true;
    }
    std::ranges::copy(methodsOn(*specification.schema, sources), std::back_inserter(methods));
    return methods;
}

} // namespace

Prospects prospectsOf(const Specification& specification, const Query& query, Table<RelationId, bool> asked) {
    const Schema& schema = *specification.schema;
    Prospects prospects{reachability(schema, constantsOf(query))};
    for (const Conjunction& alternative : query.body.alternatives)
        if (canMatch(prospects.reach, alternative))
            for (const Atom& atom : alternative.atoms)
                asked[atom.relation()] = true;
    std::vector<MethodId> ends = methodsOn(schema, asked);
    prospects.feeders = feedersOf(schema, prospects.reach, ends);
    if (!ends.empty())
        std::ranges::copy(methodsThatUnlock(specification), std::back_inserter(ends));
    prospects.candidates = feedersOf(schema, prospects.reach, ends).methods;
    return prospects;
}

Prospects prospectsOf(const Specification& specification, const Query& query) {
    return prospectsOf(specification, query, Table<RelationId, bool>(specification.schema->relations.size()));
}

Message whyUnusable(const Schema& schema, const Reachability& reach, MethodId method) {
    const Column& input = schema.input(method, missingInputs(schema, reach, method).front());
    return Message::tr("No grounded path can use %1: its input %2 needs a value of %3, and none can ever be learnt.",
                       schema.methods[method].name, input.name, schema.types[input.type].name);
}

} // namespace accltl
