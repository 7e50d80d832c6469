// A claim such as "this value is known" is true from some step on, and the rows that first make it true can serve at
// all later steps. So one set of rows for each value is enough, and the only trouble is that a path has any number of
// values. The claim is kept at those that have a name, and weakened at the rest. Its rows name new values in turn.

#include "grounding/relaxation.h"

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
    std::vector<std::vector<SymbolId>> values;
    for (const Weakened& weakened : weakened_)
        values.push_back(vocabulary_.symbols[weakened.slot].compared);
    bool deeper = false;
    for (std::size_t i = 0; i < weakened_.size(); ++i)
        for (Weakened& weakened = weakened_[i]; weakened.reached < values[i].size(); ++weakened.reached) {
            const SymbolId value = values[i][weakened.reached];
            vocabulary_.always(
                {!weakened.holds, !vocabulary_.symbols.equal(weakened.slot, value), weakened.claim(value)});
            deeper = true;
        }
    return deeper;
}

} // namespace accltl::grounding
