#include "grounding/dataflow.h"

#include <algorithm>

namespace accltl::grounding {

Dataflow::Dataflow(Vocabulary& vocabulary)
    : vocabulary_(vocabulary), circuit_(vocabulary.circuit), known_(vocabulary.schema.types.size()) {
    const Schema& schema = vocabulary.schema;
    for (const ConstantId constant : vocabulary.problem.known)
        known_[schema.constants[constant].type].push_back(Symbols::constant(constant));
    std::unordered_map<SymbolId, std::size_t> toBeKnown;
    for (const MethodId method : vocabulary.scope.methods) {
        std::vector<std::size_t>& needs = needsOf_.emplace_back();
        for (const SymbolId slot : vocabulary.binding(method)) {
            const TypeId type = vocabulary.symbols[slot].type;
            if (!vocabulary.problem.grounded || schema.finite(type))
                continue;
            if (toBeKnown.try_emplace(slot, needs_.size()).second)
                needs_.push_back({slot, &vocabulary.scope.suppliers[type], true});
            needs.push_back(toBeKnown[slot]);
        }
        for (const Flow* flow : vocabulary.scope.flows[method]) {
            needs.push_back(needs_.size());
            needs_.push_back({vocabulary.binding(method)[flow->slot], &flow->sources});
        }
    }
}

std::vector<SymbolId> Dataflow::restrictedSlots() const {
    std::vector<SymbolId> slots;
    for (const Need& need : needs_)
        slots.push_back(need.slot);
    std::ranges::sort(slots);
    slots.erase(std::unique(slots.begin(), slots.end()), slots.end());
    return slots;
}

Wires Dataflow::supplied(const Presence& present) {
    Wires met;
    for (const Need& need : needs_) {
        Wires ways{need.orKnown ? known(need.slot) : Circuit::falsity};
        for (const ColumnRef column : *need.columns)
            for (const SkolemRow* row : vocabulary_.rowsOf(column.relation))
                ways.push_back(circuit_.all({row->initial() ? Circuit::truth : present(*row),
                                             vocabulary_.symbols.equal(need.slot, row->columns[column.position])}));
        met.push_back(circuit_.any(std::move(ways)));
    }
    return byMethod(met);
}

void Dataflow::require(std::size_t spareRows) {
    for (const RelationId relation : vocabulary_.scope.sources) {
        // Spare rows are all alike, so they may as well be revealed in order.
        Wire previous = Circuit::truth;
        for (std::size_t i = 0; i < spareRows; ++i) {
            const Wire revealed = vocabulary_.addRow(relation).post;
            vocabulary_.always({previous, !revealed});
            previous = revealed;
        }
    }
    requireEach(supplied([](const SkolemRow& row) { return row.pre; }));
}

void Dataflow::requireWeakly(Relaxation& relaxation) {
    Wires met;
    for (const Need& need : needs_)
        met.push_back(relaxation.weaken(need.slot, metSomewhere(need),
                                        [this, &need](SymbolId value) { return metAt(need, value); }));
    requireEach(byMethod(met));
}

Wires Dataflow::byMethod(const Wires& met) {
    Wires methods;
    for (const std::vector<std::size_t>& needs : needsOf_) {
        Wires all;
        for (const std::size_t need : needs)
            all.push_back(met[need]);
        methods.push_back(circuit_.all(std::move(all)));
    }
    return methods;
}

void Dataflow::requireEach(const Wires& supplied) {
    for (std::size_t i = 0; i < supplied.size(); ++i)
        if (supplied[i] != Circuit::truth)
            vocabulary_.always({!vocabulary_.uses(vocabulary_.scope.methods[i]), supplied[i]});
}

Wire Dataflow::known(SymbolId value) {
    Wires constants;
    for (const SymbolId constant : known_[vocabulary_.symbols[value].type])
        constants.push_back(vocabulary_.symbols.equal(value, constant));
    return circuit_.any(std::move(constants));
}

/// The need is met at this value. The first row to have it in a column stands for all that do.
Wire Dataflow::metAt(const Need& need, SymbolId value) {
    Wires ways{need.orKnown ? known(value) : Circuit::falsity};
    if (ways.front() == Circuit::truth)
        return Circuit::truth;
    for (const ColumnRef column : *need.columns) {
        const auto [entry, added] = holders_.try_emplace({column, value});
        if (added)
            entry->second = vocabulary_.addRow(column.relation, {{column.position, value}}).pre;
        ways.push_back(entry->second);
    }
    return circuit_.any(std::move(ways));
}

/// The slot's value is known from the start, or the columns have some value that would meet the need.
Wire Dataflow::metSomewhere(const Need& need) {
    const auto [entry, added] = firstValues_.try_emplace(need.columns);
    if (added) {
        const SymbolId value = vocabulary_.symbols.add(vocabulary_.symbols[need.slot].type, Symbol::Kind::unknown);
        entry->second = circuit_.all({metAt(need, value), need.orKnown ? !known(value) : Circuit::truth});
    }
    return circuit_.any({entry->second, need.orKnown ? known(need.slot) : Circuit::falsity});
}

} // namespace accltl::grounding
