// A claim such as "this value is known" is true from some step on, and the rows that first make it true can serve at
// all later steps. So one set of rows for each value is enough, and the only trouble is that a path has any number of
// values. The claim is kept at those that have a name, and weakened at the rest. Its rows name new values in turn.

#include "grounding/relaxation.h"

#include <algorithm>
#include <map>

namespace accltl::grounding {

Wire Relaxation::weaken(SymbolId slot, Wire weak, Claim claim) {
    const Wire holds = vocabulary_.circuit.proposition();
    vocabulary_.always({!holds, weak});
    weakened_.push_back({slot, holds, std::move(claim)});
    return holds;
}

bool Relaxation::deepen(std::size_t rounds) {
    // Rows could go on supplying each other backwards for ever, but that one of each source is the first.
    std::vector<const SkolemRow*> firstRows;
    for (const RelationId source : vocabulary_.scope.sources)
        firstRows.push_back(&vocabulary_.addRow(source));
    bool deeper = true;
    for (std::size_t round = 0; round < rounds && deeper; ++round)
        deeper = reachMoreValues();
    for (const SkolemRow* first : firstRows) {
        vocabulary_.solver.require(!first->pre);
        for (const SkolemRow* row : vocabulary_.rowsOf(first->relation))
            vocabulary_.always({row->pre, !row->post, first->post});
    }
    return deeper;
}

bool Relaxation::reachMoreValues() {
    vocabulary_.revealStepwise();
    Symbols& symbols = vocabulary_.symbols;
    std::map<TypeId, std::vector<SymbolId>> values;
    const auto reach = [&](SymbolId value) {
        if (reached_.insert(value).second)
            values[symbols[value].type].push_back(value);
    };
    for (const Weakened& weakened : weakened_) {
        std::ranges::for_each(symbols[weakened.slot].compared, reach);
        for (const ConstantId value : vocabulary_.schema.types[symbols[weakened.slot].type].values)
            reach(Symbols::constant(value));
    }
    const bool deeper = !values.empty();
    for (const Weakened& weakened : weakened_)
        for (const SymbolId value : values[symbols[weakened.slot].type])
            vocabulary_.always({!weakened.holds, !symbols.equal(weakened.slot, value), weakened.claim(value)});
    return deeper;
}

} // namespace accltl::grounding
