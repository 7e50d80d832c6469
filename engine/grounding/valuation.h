#pragma once

#include "grounding/symbols.h"
#include "model/inventor.h"

namespace accltl::grounding {

/// A value as a number: the index of a constant, or a larger number for an invented value.
using Element = std::uint32_t;

/// The values that a trace gives to the symbols. They differ wherever the trace does not need them to be equal.
class Valuation {
public:
    Valuation(const Schema& schema, Symbols& symbols, const ltlf::Trace& trace, Budget& budget);

    /// False if the trace's equalities contradict each other. The solver has then been taught why.
    bool consistent() const { return consistent_; }
    /// The step matters only to a slot.
    Element valueOf(SymbolId symbol, std::size_t step = 0);
    /// The same for people.
    Row rowOf(const std::vector<SymbolId>& symbols, std::size_t step = 0);

private:
    /// A symbol or, for a slot, its value at one step. Equalities join the nodes into trees.
    struct Node {
        SymbolId symbol;
        std::vector<std::size_t> equals;
        std::optional<std::size_t> parent;
        Element value = 0;
    };

    std::size_t nodeOf(SymbolId symbol, std::size_t step);
    void growTree(std::size_t root);
    void teach(std::size_t one, std::size_t other);

    const Schema& schema_;
    Symbols& symbols_;
    const ltlf::Trace& trace_;
    Budget& budget_;
    Lease lease_;
    std::vector<Node> nodes_;
    std::unordered_map<std::uint64_t, std::size_t> places_;
    std::optional<Inventor> inventor_;
    std::unordered_map<Element, Value> invented_;
    bool consistent_ = true;
};

} // namespace accltl::grounding
