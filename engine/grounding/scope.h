#pragma once

#include "grounding/demand.h"

#include <unordered_map>

namespace accltl::grounding {

struct Piece;
using PieceId = Id<Piece>;

struct Piece {
    Conjunction query;
    /// How many of its matches a path can need (Lemma 4.13): none if it only has to fail, and one unless it reads
    /// the binding.
    std::size_t matches = 0;
};

/// The part of a problem that can matter, and how much of each thing a path can need.
struct Scope {
    explicit Scope(const Problem& problem);

    /// With this many copies, grounding misses no path. It may be unbounded.
    std::size_t enoughCopies() const;
    /// With that many copies, grounding misses no path of this many steps.
    std::size_t stepsCoveredBy(std::size_t copies) const;
    /// How many rows of one source a path can need, besides those that match pieces.
    std::size_t enoughSuppliers() const;

    Table<FormulaId, Demand> demands;
    std::size_t horizon = unbounded;

    Table<PieceId, Piece> pieces;
    /// For each CQ of the problem that has any.
    std::unordered_map<const Conjunction*, std::vector<PieceId>> piecesIn;

    /// If there is a path, there is one that uses only these.
    std::vector<MethodId> methods;
    /// The rules that restrict each method.
    Table<MethodId, std::vector<MethodId>> predecessors;
    Table<MethodId, std::vector<const Flow*>> flows;

    /// If grounded: the columns through which a value that some method needs can first become known.
    Table<TypeId, std::vector<ColumnRef>> suppliers;
    /// The relations whose rows may be needed only to supply a binding, under `grounded` or a flow.
    std::vector<RelationId> sources;
    /// The most such rows that one step can need.
    std::size_t suppliersPerStep = 0;
};

} // namespace accltl::grounding
