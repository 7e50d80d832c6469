#pragma once

#include "grounding/dataflow.h"
#include "grounding/precedence.h"
#include "grounding/sentences.h"
#include "grounding/valuation.h"

namespace accltl::grounding {

/// Relevance under `grounded` or flows as one SAT problem, with no time in it. It is used like an Encoding.
class Zones {
public:
    /// The order of steps must matter only to the dataflow.
    static bool fit(const Problem& problem, const Scope& scope);

    Zones(const Problem& problem, const Scope& scope, const Bound& bound, Budget& budget);

    std::optional<Path> solve();
    bool deepest() const { return deepest_; }
    std::size_t rowCount() const { return origins_.size(); }

private:
    /// Propositions for the ways in which a row can first be revealed.
    struct Origin {
        Wire byAccess;
        /// By another step, for each method on its relation.
        Wires byMethod;
    };

    const Origin& originOf(const SkolemRow& row) const { return origins_[row.number - vocabulary_.firstNewRow()]; }
    Wire supplied(const Need& need, SymbolId value, const Dataflow::Presence& present);
    void addOrigins(bool withSupply);
    void addOrigin(const SkolemRow& row, bool withSupply);
    void requireFirstGain(const SkolemRow& first);
    Wire unlocksThrough(const SkolemRow& row);
    void requireUnlocked(const SkolemRow& row, Wire unlocks);
    void requireRepeatable(const SkolemRow& row);
    Path pathOf(const Letter& letter, const std::vector<const SkolemRow*>& order, Valuation& valuation) const;

    Vocabulary vocabulary_;
    Circuit& circuit_;
    Relaxation relaxation_;
    Sentences sentences_;
    Dataflow dataflow_;
    Precedence precedence_;
    MethodId access_;
    bool relaxed_;
    std::vector<Origin> origins_;
    bool deepest_ = false;
};

} // namespace accltl::grounding
