#pragma once

#include "grounding/dataflow.h"
#include "grounding/sentences.h"
#include "grounding/valuation.h"

namespace accltl::grounding {

/// A problem as propositional LTL on finite traces.
class Encoding {
public:
    Encoding(const Problem& problem, const Scope& scope, const Bound& bound, Budget& budget);

    /// A path, or nothing once it is proved that the encoding has none. Under a relaxed bound, it may be no witness.
    std::optional<Path> solve();
    /// Whether a greater relaxedDepth would change nothing.
    bool deepest() const { return deepest_; }
    std::size_t rowCount() const { return vocabulary_.rows().size() - vocabulary_.firstNewRow(); }

private:
    /// Formulas that imply that a formula of the problem holds, and that it fails.
    struct Translation {
        Wire holds = Circuit::falsity;
        Wire fails = Circuit::falsity;
    };

    Wire translated(FormulaId id, bool value) const {
        return value ? translations_[id].holds : translations_[id].fails;
    }
    Path pathOf(const ltlf::Trace& trace, Valuation& valuation) const;
    Wire translate(FormulaId id, bool value);
    void requireAutomaton(const Automaton& automaton);
    void requireOrders();
    void requireHorizon();
    Wire nameSlots();
    void requireRelevance(const Relevance& relevance, Wire named);

    Vocabulary vocabulary_;
    Circuit& circuit_;
    Relaxation relaxation_;
    Sentences sentences_;
    Dataflow dataflow_;
    Table<FormulaId, Translation> translations_;
    bool deepest_ = false;
};

} // namespace accltl::grounding
