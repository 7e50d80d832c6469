#pragma once

#include "grounding/choice.h"
#include "model/schema.h"

#include <unordered_map>

namespace accltl::grounding {

struct Symbol;
using SymbolId = Id<Symbol>;

/// A name for a value.
struct Symbol {
    enum class Kind : std::uint8_t {
        constant, ///< of the schema, and with the same index
        unknown,  ///< one value for the whole path
        slot,     ///< a place in the binding, with a value of its own at each step
    };

    TypeId type;
    Kind kind = Kind::unknown;
    /// Of a finite type: its value, once something has asked for it.
    std::optional<Choice> choice;
    /// Of a slot of an infinite type: the constants and unknowns that it has been compared with.
    std::vector<SymbolId> compared;
};

/// Symbols, and the formulas that compare them. Over an infinite type each comparison is a proposition of its own;
/// that they fit together is for a Valuation to find out.
class Symbols {
public:
    using Pair = std::pair<SymbolId, SymbolId>;

    Symbols(const Schema& schema, Circuit& circuit, ltlf::Solver& solver, Budget& budget);

    static SymbolId constant(ConstantId id) { return SymbolId(id.index); }
    SymbolId add(TypeId type, Symbol::Kind kind);
    const Symbol& operator[](SymbolId id) const { return symbols_[id]; }
    bool isSlot(SymbolId id) const { return symbols_[id].kind == Symbol::Kind::slot; }

    Wire equal(SymbolId one, SymbolId other);
    /// The symbols that a proposition, or its negation, compares.
    std::optional<Pair> comparedBy(Wire leaf) const;
    /// Teaches the solver that if two pairs of these three are equal, so is the third.
    void requireTransitivity(SymbolId a, SymbolId b, SymbolId c);

private:
    const Choice& choiceOf(SymbolId id);

    const Schema& schema_;
    Circuit& circuit_;
    ltlf::Solver& solver_;
    Lease lease_;
    Table<SymbolId, Symbol> symbols_;
    /// Of a constant of a finite type: its place among the type's values.
    Table<SymbolId, std::size_t> ranks_;
    std::unordered_map<std::uint64_t, Wire> equalities_;
    std::unordered_map<std::uint32_t, Pair> pairs_;
};

} // namespace accltl::grounding
