#pragma once

#include "grounding/relaxation.h"

#include <map>

namespace accltl::grounding {

/// A slot's value has to be in one of these columns or, for `grounded`, known from the start.
struct Need {
    SymbolId slot;
    const std::vector<ColumnRef>* columns = nullptr;
    bool orKnown = false;
};

/// What `grounded` and the flows ask of a binding.
class Dataflow {
public:
    /// Says whether a row counts as being there. Those of the initial instance always do.
    using Presence = std::function<Wire(const SkolemRow&)>;
    /// One need of one method.
    struct Input {
        /// The place in `needs`, and the column of the method's relation.
        std::size_t need = 0;
        std::uint32_t position = 0;
    };

    explicit Dataflow(Vocabulary& vocabulary);

    /// Methods that share a slot share the need for it to be known.
    const std::vector<Need>& needs() const { return needs_; }
    const std::vector<Input>& inputsOf(MethodId method) const { return inputs_[method]; }

    /// Some row that there is so far meets the need at this value.
    Wire met(const Need& need, SymbolId value, const Presence& present);
    /// The same by rows that are added for this value: the first to have it in each column, which stands for all.
    Wire metByHolders(const Need& need, SymbolId value, const Presence& present);
    /// For each need: it is met at its slot.
    Wires slotsMet(const Presence& present);
    /// The conjunction of those that belong to the method.
    Wire allMet(MethodId method, const Wires& met);

    /// Gives each source this many rows, or as many as can be needed.
    void addSpareRows(std::size_t count);
    /// Requires the binding of each step to be supplied by the rows before it.
    void require() { requireOfEachStep(slotsMet(&SkolemRow::pre)); }
    /// Requires less than that, but so that no path is lost.
    void requireWeakly(Relaxation& relaxation);

private:
    void requireOfEachStep(const Wires& met);
    Wire knownAtStart(const Need& need, SymbolId value);
    Wire metSomewhere(const Need& need);

    Vocabulary& vocabulary_;
    Circuit& circuit_;
    Table<TypeId, std::vector<SymbolId>> known_;
    std::vector<Need> needs_;
    Table<MethodId, std::vector<Input>> inputs_;
    std::map<std::pair<ColumnRef, SymbolId>, const SkolemRow*> holders_;
    std::unordered_map<const std::vector<ColumnRef>*, Wire> firstValues_;
};

} // namespace accltl::grounding
