#include "grounding/symbols.h"

namespace accltl::grounding {

Symbols::Symbols(const Schema& schema, Circuit& circuit, ltlf::Solver& solver, Budget& budget)
    : schema_(schema), circuit_(circuit), solver_(solver), lease_(budget), ranks_(schema.constants.size()) {
    for (const ConstantId id : schema.constants.ids())
        add(schema.constants[id].type, Symbol::Kind::constant);
    for (const Type& type : schema.types)
        for (std::size_t rank = 0; rank < type.values.size(); ++rank)
            ranks_[constant(type.values[rank])] = rank;
}

SymbolId Symbols::add(TypeId type, Symbol::Kind kind) {
    lease_.grow(2 * sizeof(Symbol));
    return symbols_.add({type, kind});
}

Wire Symbols::equal(SymbolId one, SymbolId other) {
    if (one == other)
        return Circuit::truth;
    // Constants come first.
    if (other < one)
        std::swap(one, other);
    if (symbols_[other].kind == Symbol::Kind::constant || symbols_[one].type != symbols_[other].type)
        return Circuit::falsity;
    if (schema_.finite(symbols_[one].type))
        return symbols_[one].kind == Symbol::Kind::constant ? choiceOf(other).is(circuit_, ranks_[one])
                                                            : choiceOf(other).equals(circuit_, choiceOf(one));

    const auto [entry, added] = equalities_.try_emplace(std::uint64_t{one.index} << 32U | other.index);
    if (added) {
        lease_.grow(16 * sizeof(void*));
        entry->second = isSlot(one) || isSlot(other) ? circuit_.proposition() : circuit_.rigid();
        pairs_[entry->second.node()] = {one, other};
        if (isSlot(one) != isSlot(other))
            symbols_[isSlot(one) ? one : other].compared.push_back(isSlot(one) ? other : one);
    }
    return entry->second;
}

std::optional<Symbols::Pair> Symbols::comparedBy(Wire leaf) const {
    const auto entry = pairs_.find(leaf.node());
    return entry == pairs_.end() ? std::nullopt : std::optional(entry->second);
}

void Symbols::requireTransitivity(SymbolId a, SymbolId b, SymbolId c) {
    const Wire ab = equal(a, b);
    const Wire bc = equal(b, c);
    const Wire ac = equal(a, c);
    solver_.requireAlways(circuit_.any({!ab, !bc, ac}));
    solver_.requireAlways(circuit_.any({!ab, bc, !ac}));
    solver_.requireAlways(circuit_.any({ab, !bc, !ac}));
}

const Choice& Symbols::choiceOf(SymbolId id) {
    Symbol& symbol = symbols_[id];
    if (!symbol.choice)
        symbol.choice.emplace(circuit_, solver_, schema_.types[symbol.type].values.size(),
                              isSlot(id) ? Choice::Span::step : Choice::Span::path);
    return *symbol.choice;
}

} // namespace accltl::grounding
