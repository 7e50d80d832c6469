#include "stages/catalogue.h"

#include "support/sorted.h"

namespace accltl {

Catalogue::Catalogue(const Problem& source)
    : problem(source), schema(*source.schema), methodsOn(schema.methodsByRelation()), factsOf(schema.relations.size()),
      columnsOf(schema.types.size()), knownOf(schema.types.size()), predecessorsOf(schema.methods.size()),
      flowsInto(schema.methods.size()), flowsFrom(schema.relations.size()) {
    for (const Fact& fact : schema.facts)
        factsOf[fact.relation].push_back(&fact);
    for (const RelationId relation : schema.relations.ids())
        for (std::uint32_t position = 0; position < schema.relations[relation].columns.size(); ++position)
            columnsOf[schema.typeOf({relation, position})].push_back({relation, position});
    for (const ConstantId constant : problem.known)
        knownOf[schema.constants[constant].type].push_back(constant);
    for (const Order& order : problem.orders)
        predecessorsOf[order.later].push_back(order.first);
    std::ranges::for_each(predecessorsOf, sortUnique<MethodId>);
    for (std::uint32_t flow = 0; flow < problem.flows.size(); ++flow) {
        flowsInto[problem.flows[flow].method].push_back(flow);
        for (const ColumnRef column : problem.flows[flow].sources)
            flowsFrom[column.relation].emplace_back(flow, column.position);
    }
}

} // namespace accltl
