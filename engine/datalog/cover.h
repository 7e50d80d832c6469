#pragma once

#include "datalog/pieces.h"

namespace accltl::datalog {

/// Tells when pieces add up to a whole pattern, whatever the rest of the derivation may be.
class Cover {
public:
    /// Every derivation has the `given` pieces.
    Cover(const std::vector<Pattern>& patterns, const Pieces& pieces, std::vector<Number> given, Budget& budget);

    /// A pattern that is matched in full with the help of these pieces, or `none`.
    Number matchedPattern(std::span<const Number> pieces);

private:
    struct Tile {
        Number pattern;
        Number firstAtom;
        Number piece;
        auto operator<=>(const Tile&) const = default;
    };

    std::vector<Tile> tilesOf(std::span<const Number> pieces) const;
    bool coversFrom(Number atom);
    bool coversWith(Number piece);

    const std::vector<Pattern>& patterns_;
    const Pieces& pieces_;
    Budget& budget_;
    std::vector<Tile> given_;
    /// The state of the search on one pattern.
    std::vector<Tile> tiles_;
    std::vector<bool> covered_;
    std::vector<std::optional<Symbol>> assignment_;
    std::vector<Number> trail_;
};

} // namespace accltl::datalog
