#include "datalog/cover.h"

#include <algorithm>

namespace accltl::datalog {

Cover::Cover(const std::vector<Pattern>& patterns, const Pieces& pieces, std::vector<Number> given, Budget& budget)
    : patterns_(patterns), pieces_(pieces), budget_(budget), given_(tilesOf(given)) {}

std::vector<Cover::Tile> Cover::tilesOf(std::span<const Number> pieces) const {
    std::vector<Tile> tiles;
    for (const Number piece : pieces)
        if (!pieces_.hasNeeds(piece))
            tiles.push_back({pieces_.shape(piece).pattern, pieces_.shape(piece).atoms.front(), piece});
    std::ranges::sort(tiles);
    return tiles;
}

Number Cover::matchedPattern(std::span<const Number> pieces) {
    const std::vector<Tile> own = tilesOf(pieces);
    for (auto first = own.begin(); first != own.end();) {
        const Number pattern = first->pattern;
        const auto last = std::ranges::upper_bound(first, own.end(), pattern, {}, &Tile::pattern);
        tiles_.clear();
        std::merge(first, last, std::ranges::lower_bound(given_, pattern, {}, &Tile::pattern),
                   std::ranges::upper_bound(given_, pattern, {}, &Tile::pattern), std::back_inserter(tiles_));
        first = last;

        // Backtracking would find an atom that no piece has only after trying every way to cover those before it.
        covered_.assign(patterns_[pattern].atoms.size(), false);
        for (const Tile& tile : tiles_)
            for (const Number atom : pieces_.shape(tile.piece).atoms)
                covered_[atom] = true;
        if (std::find(covered_.begin(), covered_.end(), false) != covered_.end())
            continue;
        covered_.flip();
        assignment_.assign(patterns_[pattern].variableCount, std::nullopt);
        if (coversFrom(0))
            return pattern;
    }
    return none;
}

bool Cover::coversFrom(Number atom) {
    while (atom < covered_.size() && covered_[atom])
        ++atom;
    if (atom == covered_.size())
        return true;
    for (auto tile = std::ranges::lower_bound(tiles_, atom, {}, &Tile::firstAtom);
         tile != tiles_.end() && tile->firstAtom == atom; ++tile)
        if (coversWith(tile->piece))
            return true;
    return false;
}

bool Cover::coversWith(Number piece) {
    budget_.poll();
    const Shape& shape = pieces_.shape(piece);
    const std::span<const Symbol> values = pieces_.values(piece);
    for (std::size_t border = 0; border < values.size(); ++border)
        if (assignment_[shape.boundary[border].variable].value_or(values[border]) != values[border])
            return false;
    if (std::ranges::any_of(shape.atoms, [&](Number atom) { return covered_[atom]; }))
        return false;

    const std::size_t trailSize = trail_.size();
    for (std::size_t border = 0; border < values.size(); ++border)
        if (!std::exchange(assignment_[shape.boundary[border].variable], values[border]))
            trail_.push_back(shape.boundary[border].variable);
    for (const Number atom : shape.atoms)
        covered_[atom] = true;
    const bool complete = coversFrom(shape.atoms.front());
    for (const Number atom : shape.atoms)
        covered_[atom] = false;
    for (; trail_.size() > trailSize; trail_.pop_back())
        assignment_[trail_.back()].reset();
    return complete;
}

} // namespace accltl::datalog
