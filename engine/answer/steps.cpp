#include "answer/steps.h"

#include "answer/reachability.h"
#include "language/printer.h"

#include <algorithm>
#include <set>

namespace accltl::answering {

Number Steps::add(Access access) {
    const auto [place, added] = places_.try_emplace(access, accesses_.size());
    if (added)
        accesses_.push_back(std::move(access));
    return place->second;
}

Steps::Access Steps::accessOf(const Chase& chase, const Inference& inference, const std::map<Number, Number>& stepOf) {
    const Theory& theory = chase.theory();
    Access access{*inference.rule->method};
    auto premise = inference.premises.begin();
    for (const Number input : theory.schema.methods[access.method].inputs) {
        const Number value = chase.resolved(inference.values[input]);
        Source& source = access.inputs.emplace_back();
        if (std::ranges::binary_search(theory.given, ConstantId(value)))
            source = {Source::Kind::constant, value};
        if (theory.schema.finite(inference.rule->variables[input]))
            continue;

        Number origin = *++premise;
        while (!chase.inference(origin).rule && !chase.inference(origin).premises.empty())
            origin = chase.inference(origin).premises.front();
        if (const auto step = stepOf.find(origin); step != stepOf.end()) {
            const Tuple& row = chase.inference(origin).values;
            const auto column = std::ranges::find(row, value, [&](Number other) { return chase.resolved(other); });
            source = {Source::Kind::returned, step->second, static_cast<Number>(column - row.begin())};
        }
    }
    return access;
}

void Steps::addProof(const Chase& chase, const std::vector<Number>& proof) {
    std::set<Number> used;
    for (std::vector<Number> pending = proof; !pending.empty();) {
        chase.budget().poll();
        const Number index = pending.back();
        pending.pop_back();
        if (used.insert(index).second)
            std::ranges::copy(chase.inference(index).premises, std::back_inserter(pending));
    }
    std::map<Number, Number> stepOf;
    for (const Number index : used)
        if (const Inference& inference = chase.inference(index); inference.rule && inference.rule->method)
            stepOf[index] = add(accessOf(chase, inference, stepOf));
}

void Steps::addCrawl(const Theory& theory) {
    std::set<MethodId> useful;
    for (const Rule& rule : theory.rules)
        if (rule.method)
            useful.insert(*rule.method);
    for (const MethodId method : reachability(theory.schema, theory.given).order)
        if (useful.contains(method))
            add({method, std::vector<Source>(theory.schema.methods[method].inputs.size())});
}

std::vector<MethodId> Steps::methods() const {
    std::set<MethodId> met;
    std::vector<MethodId> methods;
    for (const Access& access : accesses_)
        if (met.insert(access.method).second)
            methods.push_back(access.method);
    return methods;
}

Message Steps::describe(const Schema& schema, const Source& source, TypeId type) const {
    if (source.kind == Source::Kind::constant)
        return Message::verbatim(print(schema.constants[ConstantId(source.index)]));
    if (source.kind == Source::Kind::returned) {
        const Method& method = schema.methods[accesses_[source.index].method];
        return Message::tr("each %1 that %2 returns in step %3",
                           schema.relations[method.relation].columns[source.column].name, method.name,
                           source.index + 1);
    }
    return schema.finite(type) ? Message::tr("each value of %1", schema.types[type].name)
                               : Message::tr("each value of %1 that becomes known", schema.types[type].name);
}

std::vector<PlannedAccess> Steps::describe(const Schema& schema) const {
    std::vector<PlannedAccess> plan;
    for (const Access& access : accesses_) {
        plan.push_back({access.method});
        for (std::size_t slot = 0; slot < access.inputs.size(); ++slot)
            plan.back().inputs.push_back(describe(schema, access.inputs[slot], schema.input(access.method, slot).type));
    }
    return plan;
}

} // namespace accltl::answering
