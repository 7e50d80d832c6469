#pragma once

#include "datalog/shapes.h"
#include "support/hash_index.h"

#include <span>

namespace accltl::datalog {

/// A piece is a part of a pattern that is matched inside a derivation: a shape, a value for each variable of its
/// boundary, and the equalities that the match still needs. Each piece is stored once and known by its number.
class Pieces {
public:
    Pieces(const std::vector<Pattern>& patterns, Budget& budget);

    /// Adds to `found` the pieces that one fact gives, for the patterns that are awake.
    void matchFact(const Fact& fact, std::vector<Number>& found);

    /// The piece with its symbols replaced, or `none` if its needs can then never be met.
    template <class Replace>
    Number mapped(Number piece, Replace replace) {
        const Entry entry = entries_[piece];
        if (entry.ground)
            return piece;
        values_.clear();
        needs_.clear();
        for (const Symbol value : values(piece))
            values_.push_back(replace(value));
        for (Number at = entry.needsStart; at < entry.end; at += 2)
            needs_.push_back({replace(symbols_[at]), replace(symbols_[at + 1])});
        return settle(entry.shape);
    }

    /// Joins pieces through their hidden values, which nothing outside can touch, and drops those that stay open.
    /// The result is in order, without repeats.
    void closeHidden(std::vector<Number>& pieces);

    const Shape& shape(Number piece) const { return shapes_[entries_[piece].shape]; }
    Number shapeNumber(Number piece) const { return entries_[piece].shape; }
    bool hasNeeds(Number piece) const { return entries_[piece].needsStart != entries_[piece].end; }
    /// The values of the boundary.
    std::span<const Symbol> values(Number piece) const { return slice(piece, entries_[piece].needsStart); }
    /// Those, and then the symbols of the needs.
    std::span<const Symbol> symbols(Number piece) const { return slice(piece, entries_[piece].end); }

private:
    struct Entry {
        Number shape;
        Number start;
        Number needsStart;
        Number end;
        bool ground;
    };
    struct AtomPlace {
        Number relation;
        Number pattern;
        Number atom;
    };

    std::span<const Symbol> slice(Number piece, Number end) const {
        return {symbols_.data() + entries_[piece].start, symbols_.data() + end};
    }
    Number ofAtom(const AtomPlace& place, const Fact& fact);
    Number merged(Number first, Number second);
    Number settle(Number shape);
    bool solveNeeds();
    Number intern(Number shape);

    const std::vector<Pattern>& patterns_;
    Budget& budget_;
    Lease lease_;
    Shapes shapes_;
    /// In order of relation.
    std::vector<AtomPlace> places_;
    std::vector<Entry> entries_;
    std::vector<Symbol> symbols_;
    HashIndex byHash_;
    /// The piece under construction.
    Tuple values_;
    std::vector<Equality> needs_;
};

} // namespace accltl::datalog
