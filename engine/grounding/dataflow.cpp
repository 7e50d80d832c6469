#include "grounding/dataflow.h"

#include <algorithm>

namespace accltl::grounding {

Dataflow::Dataflow(Vocabulary& vocabulary)
    : vocabulary_(vocabulary), circuit_(vocabulary.circuit), known_(vocabulary.schema.types.size()),
      inputs_(vocabulary.schema.methods.size()) {
    const Schema& schema = vocabulary.schema;
    for (const ConstantId constant : vocabulary.problem.known)
        known_[schema.constants[constant].type].push_back(Symbols::constant(constant));
    std::unordered_map<SymbolId, std::size_t> toBeKnown;
    for (const MethodId method : vocabulary.scope.methods) {
        const std::vector<SymbolId>& binding = vocabulary.binding(method);
        const std::vector<std::uint32_t>& positions = schema.methods[method].inputs;
        for (std::size_t i = 0; vocabulary.problem.grounded && i < binding.size(); ++i) {
            const TypeId type = vocabulary.symbols[binding[i]].type;
            if (schema.finite(type))
                continue;
            if (toBeKnown.try_emplace(binding[i], needs_.size()).second)
                needs_.push_back({binding[i], &vocabulary.scope.suppliers[type], true});
            inputs_[method].push_back({toBeKnown[binding[i]], positions[i]});
        }
        for (const Flow* flow : vocabulary.scope.flows[method]) {
            inputs_[method].push_back({needs_.size(), positions[flow->slot]});
            needs_.push_back({binding[flow->slot], &flow->sources});
        }
    }
}

Wire Dataflow::met(const Need& need, SymbolId value, const Presence& present) {
    Wires ways{knownAtStart(need, value)};
    for (const ColumnRef column : *need.columns)
        for (const SkolemRow* row : vocabulary_.rowsOf(column.relation))
            ways.push_back(circuit_.all({row->initial() ? Circuit::truth : present(*row),
                                         vocabulary_.symbols.equal(value, row->columns[column.position])}));
    return circuit_.any(std::move(ways));
}

Wire Dataflow::metByHolders(const Need& need, SymbolId value, const Presence& present) {
    Wires ways{knownAtStart(need, value)};
    if (ways.front() == Circuit::truth)
        return Circuit::truth;
    for (const ColumnRef column : *need.columns) {
        if (vocabulary_.schema.typeOf(column) != vocabulary_.symbols[value].type)
            continue;
        const SkolemRow*& holder = holders_[{column, value}];
        if (holder == nullptr)
            holder = &vocabulary_.addRow(column.relation, {{column.position, value}});
        ways.push_back(present(*holder));
    }
    return circuit_.any(std::move(ways));
}

Wires Dataflow::slotsMet(const Presence& present) {
    Wires wires;
    for (const Need& need : needs_)
        wires.push_back(met(need, need.slot, present));
    return wires;
}

Wire Dataflow::allMet(MethodId method, const Wires& met) {
    Wires own;
    for (const Input& input : inputs_[method])
        own.push_back(met[input.need]);
    return circuit_.all(std::move(own));
}

void Dataflow::addSpareRows(std::size_t count) {
    for (const RelationId relation : vocabulary_.scope.sources) {
        // Spare rows are all alike, so they may as well be revealed in order.
        const SkolemRow* previous = nullptr;
        for (std::size_t i = 0; i < std::min(count, vocabulary_.scope.enoughSuppliers()); ++i) {
            const SkolemRow& row = vocabulary_.addRow(relation);
            if (previous != nullptr) {
                vocabulary_.always({previous->pre, !row.pre});
                vocabulary_.always({previous->post, !row.post});
            }
            previous = &row;
        }
    }
}

void Dataflow::requireWeakly(Relaxation& relaxation) {
    Wires met;
    for (const Need& need : needs_)
        met.push_back(relaxation.weaken(need.slot, metSomewhere(need), [this, &need](SymbolId value) {
            return metByHolders(need, value, &SkolemRow::pre);
        }));
    requireOfEachStep(met);
}

void Dataflow::requireOfEachStep(const Wires& met) {
    for (const MethodId method : vocabulary_.scope.methods)
        if (!inputs_[method].empty())
            vocabulary_.always({!vocabulary_.uses(method), allMet(method, met)});
}

Wire Dataflow::knownAtStart(const Need& need, SymbolId value) {
    Wires constants;
    if (need.orKnown)
        for (const SymbolId constant : known_[vocabulary_.symbols[value].type])
            constants.push_back(vocabulary_.symbols.equal(value, constant));
    return circuit_.any(std::move(constants));
}

/// The slot's value is known from the start, or the columns have some other value that would meet the need.
Wire Dataflow::metSomewhere(const Need& need) {
    const auto [entry, added] = firstValues_.try_emplace(need.columns);
    if (added) {
        const SymbolId value = vocabulary_.symbols.add(vocabulary_.symbols[need.slot].type, Symbol::Kind::unknown);
        entry->second = circuit_.all({metByHolders(need, value, &SkolemRow::pre), !knownAtStart(need, value)});
    }
    return circuit_.any({entry->second, knownAtStart(need, need.slot)});
}

} // namespace accltl::grounding
