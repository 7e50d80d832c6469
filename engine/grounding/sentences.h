#pragma once

#include "grounding/relaxation.h"

namespace accltl::grounding {

/// How many rows a grounding may use for what has no small bound.
struct Bound {
    /// Matches of a piece that reads the binding, and spare rows of a source.
    std::size_t copies = 1;
    /// If set, what needs more copies is weakened, so paths are gained and none is lost. This says how often
    /// the Relaxation is deepened.
    std::optional<std::size_t> relaxedDepth;
};

/// The symbols of a CQ's variables, as far as they have one.
using Assignment = std::vector<std::optional<SymbolId>>;

/// Sentences as propositional formulas. A piece holds if its own rows are revealed. That it fails is a mere
/// proposition, which gets its meaning match by match, from lessons.
class Sentences {
public:
    Sentences(Vocabulary& vocabulary, Relaxation& relaxation, const Bound& bound);

    /// A formula that implies that the sentence has this truth value.
    Wire says(const Sentence& sentence, bool value);
    /// The proposition that a piece fails, if any sentence needs that.
    std::optional<Wire> failure(PieceId piece) const { return fails_[piece]; }

private:
    Wire testsOf(const Conjunction& conjunction);
    Wire holds(PieceId piece);
    Wire fails(PieceId piece);
    Wire weakened(const Conjunction& piece);
    Wire newMatch(const Conjunction& piece, Assignment& assignment);

    Vocabulary& vocabulary_;
    Circuit& circuit_;
    Relaxation& relaxation_;
    Bound bound_;
    Table<PieceId, std::optional<Wire>> holds_;
    Table<PieceId, std::optional<Wire>> fails_;
};

} // namespace accltl::grounding
