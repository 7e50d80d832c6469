#pragma once

#include "grounding/relaxation.h"

#include <map>

namespace accltl::grounding {

/// What `grounded` and the flows ask of a binding.
class Dataflow {
public:
    /// Says whether a row counts as being there.
    using Presence = std::function<Wire(const SkolemRow&)>;

    explicit Dataflow(Vocabulary& vocabulary);

    /// The slots that some method may not fill freely.
    std::vector<SymbolId> restrictedSlots() const;
    /// For each method of the scope: its binding is supplied by rows that there are so far, or is known from the start.
    Wires supplied(const Presence& present);

    /// Adds this many spare rows to each source, and requires every binding to be supplied.
    void require(std::size_t spareRows);
    /// Requires less than that, but so that no path is lost.
    void requireWeakly(Relaxation& relaxation);

private:
    /// The slot's value is in one of these columns or, for `grounded`, known from the start.
    struct Need {
        SymbolId slot;
        const std::vector<ColumnRef>* columns = nullptr;
        bool orKnown = false;
    };

    Wires byMethod(const Wires& met);
    void requireEach(const Wires& supplied);
    Wire known(SymbolId value);
    Wire metAt(const Need& need, SymbolId value);
    Wire metSomewhere(const Need& need);

    Vocabulary& vocabulary_;
    Circuit& circuit_;
    Table<TypeId, std::vector<SymbolId>> known_;
    std::vector<Need> needs_;
    /// For each method of the scope, places in `needs_`.
    std::vector<std::vector<std::size_t>> needsOf_;
    std::map<std::pair<ColumnRef, SymbolId>, Wire> holders_;
    std::unordered_map<const std::vector<ColumnRef>*, Wire> firstValues_;
};

} // namespace accltl::grounding
