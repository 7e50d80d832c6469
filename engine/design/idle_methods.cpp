#include "design/idle_methods.h"

#include "design/prospects.h"

#include <algorithm>

namespace accltl {
namespace {

/// The atoms from whose rows the dependencies may infer something about those of the query.
std::vector<Atom> informants(const Specification& specification, const Query& query) {
    Table<RelationId, std::vector<const Dependency*>> concluding(specification.schema->relations.size());
    std::vector<const Dependency*> pending;
    for (const Dependency& dependency : specification.dependencies) {
        for (const Atom& atom : dependency.head)
            concluding[atom.relation()].push_back(&dependency);
        if (!dependency.equalities.empty())
            pending.push_back(&dependency);
    }
    const auto follow = [&](const Atom& atom) {
        std::ranges::copy(std::exchange(concluding[atom.relation()], {}), std::back_inserter(pending));
    };
    for (const Conjunction& alternative : query.body.alternatives)
        std::ranges::for_each(alternative.atoms, follow);

    std::vector<Atom> atoms;
    for (std::size_t next = 0; next < pending.size();)
        for (const Atom& atom : pending[next++]->body) {
            // Its constants are not known, so it counts as having none.
            atoms.push_back({.subject = atom.subject});
            follow(atom);
        }
    // An implied atom need not be reachable, so with dependencies each alternative counts.
    if (!pending.empty())
        for (const Conjunction& alternative : query.body.alternatives)
            std::ranges::copy(alternative.atoms, std::back_inserter(atoms));
    return atoms;
}

} // namespace

std::vector<IdleMethod> idleMethods(const Specification& specification) {
    const Schema& schema = *specification.schema;
    std::vector<ConstantId> constants;
    Table<MethodId, bool> needed(schema.methods.size(), specification.queries.empty());
    for (const Query& query : specification.queries) {
        std::ranges::copy(constantsOf(query.body), std::back_inserter(constants));
        const Prospects prospects = prospectsOf(specification, query, informants(specification, query));
        for (const MethodId method : prospects.reach.order)
            needed[method] = needed[method] || prospects.candidates[method];
    }

    const Reachability reach = reachability(schema, constants);
    std::vector<IdleMethod> idle;
    for (const MethodId method : schema.methods.ids()) {
        if (!reach.methods[method])
            idle.push_back({method, IdleMethod::Cause::unusable, whyUnusable(schema, reach, method)});
        else if (!needed[method])
            idle.push_back({method, IdleMethod::Cause::unneeded,
                            Message::tr("No query needs %1: nothing that it returns can lead to an answer.",
                                        schema.methods[method].name)});
    }
    return idle;
}

} // namespace accltl
