#include "datalog/pieces.h"

#include "support/sorted.h"

namespace accltl::datalog {

Pieces::Pieces(const std::vector<Pattern>& patterns, Budget& budget)
    : patterns_(patterns), budget_(budget), lease_(budget), shapes_(patterns, budget) {
    for (Number pattern = 0; pattern < patterns.size(); ++pattern)
        for (Number atom = 0; atom < patterns[pattern].atoms.size(); ++atom)
            places_.push_back({patterns[pattern].atoms[atom].relation, pattern, atom});
    std::ranges::stable_sort(places_, {}, &AtomPlace::relation);
}

void Pieces::matchFact(const Fact& fact, std::vector<Number>& found) {
    for (auto place = std::ranges::lower_bound(places_, fact.relation, {}, &AtomPlace::relation);
         place != places_.end() && place->relation == fact.relation; ++place)
        if (const Number piece = ofAtom(*place, fact); piece != none)
            found.push_back(piece);
}

Number Pieces::ofAtom(const AtomPlace& place, const Fact& fact) {
    const Pattern::Atom& atom = patterns_[place.pattern].atoms[place.atom];
    if (patterns_[place.pattern].dormant || fact.tag < atom.earliest || fact.tag > atom.latest)
        return none;
    budget_.poll();
    const auto valueOf = [&](Symbol symbol) {
        return symbol.isVariable() ? fact.tuple[std::ranges::find(atom.cells, symbol, &Pattern::Cell::symbol)->position]
                                   : symbol;
    };
    const Number shape = shapes_.ofAtom(place.pattern, place.atom);
    values_.clear();
    needs_.clear();
    for (const Shape::Border& border : shapes_[shape].boundary)
        values_.push_back(valueOf(Symbol::variable(border.variable)));
    for (const Pattern::Cell& cell : atom.cells)
        needs_.push_back({valueOf(cell.symbol), fact.tuple[cell.position]});
    return settle(shape);
}

void Pieces::closeHidden(std::vector<Number>& pieces) {
    // Where a piece can be joined: at a variable of its pattern that has a hidden value.
    struct Socket {
        std::tuple<Number, Number, Symbol> key;
        Number piece;
    };
    const auto socketAt = [&](Number piece, std::size_t border) {
        return std::tuple(shape(piece).pattern, shape(piece).boundary[border].variable, values(piece)[border]);
    };
    sortUnique(pieces);
    std::vector<Socket> sockets;
    for (const Number piece : pieces)
        for (std::size_t border = 0; border < values(piece).size(); ++border)
            if (values(piece)[border].isHidden())
                sockets.push_back({socketAt(piece, border), piece});
    if (sockets.empty())
        return;
    std::ranges::sort(sockets, {}, &Socket::key);

    for (std::vector<Number> growing = std::exchange(pieces, {}); !growing.empty();) {
        budget_.poll();
        const Number piece = growing.back();
        growing.pop_back();
        const std::span<const Symbol> boundary = values(piece);
        const auto border =
            static_cast<std::size_t>(std::ranges::find_if(boundary, &Symbol::isHidden) - boundary.begin());
        if (border == boundary.size()) {
            pieces.push_back(piece);
            continue;
        }
        const Shape& own = shape(piece);
        const auto key = socketAt(piece, border);
        for (auto other = std::ranges::lower_bound(sockets, key, {}, &Socket::key);
             other != sockets.end() && other->key == key; ++other) {
            // Growing only from the first atom finds each union once.
            const std::vector<Number>& atoms = shape(other->piece).atoms;
            if (atoms.front() > own.atoms.front() &&
                std::ranges::binary_search(atoms, own.boundary[border].awaitedAtom))
                if (const Number both = merged(piece, other->piece); both != none)
                    growing.push_back(both);
        }
    }
    sortUnique(pieces);
}

Number Pieces::merged(Number first, Number second) {
    const Number both = shapes_.joined(entries_[first].shape, entries_[second].shape);
    if (both == none)
        return none;
    const auto valueIn = [&](Number piece, Number variable) -> std::optional<Symbol> {
        const std::vector<Shape::Border>& boundary = shape(piece).boundary;
        const auto border = std::ranges::lower_bound(boundary, variable, {}, &Shape::Border::variable);
        if (border == boundary.end() || border->variable != variable)
            return std::nullopt;
        return values(piece)[static_cast<std::size_t>(border - boundary.begin())];
    };
    values_.clear();
    needs_.clear();
    for (const Shape::Border& border : shapes_[both].boundary) {
        const std::optional<Symbol> value = valueIn(first, border.variable);
        values_.push_back(value ? *value : *valueIn(second, border.variable));
    }
    for (std::size_t border = 0; border < values(first).size(); ++border)
        if (const std::optional<Symbol> value = valueIn(second, shape(first).boundary[border].variable))
            needs_.push_back({values(first)[border], *value});
    for (const Number piece : {first, second})
        for (Number at = entries_[piece].needsStart; at < entries_[piece].end; at += 2)
            needs_.push_back({symbols_[at], symbols_[at + 1]});
    return settle(both);
}

Number Pieces::settle(Number shape) {
    return solveNeeds() ? intern(shape) : none;
}

/// Rewrites each need as "this symbol equals the least of its class", which makes equal pieces look equal.
bool Pieces::solveNeeds() {
    for (Equality& need : needs_) {
        if (need.left < need.right)
            std::swap(need.left, need.right);
        const auto [replaced, least] = need;
        if (replaced == least)
            continue;
        if (replaced.isConstant() || replaced.isHidden())
            return false;
        std::ranges::replace(values_, replaced, least);
        for (Equality& other : needs_) {
            if (other.right == replaced)
                other.right = least;
            if (other.left == replaced && &other > &need)
                other.left = least;
        }
    }
    std::erase_if(needs_, [](const Equality& need) { return need.left == need.right; });
    sortUnique(needs_);
    return true;
}

Number Pieces::intern(Number shape) {
    const auto boundarySize = static_cast<Number>(values_.size());
    for (const Equality& need : needs_)
        values_.insert(values_.end(), {need.left, need.right});
    std::size_t hash = mixHash(1, shape);
    for (const Symbol symbol : values_)
        hash = mixHash(hash, symbol.bits());
    const auto isSame = [&](Number piece) {
        return entries_[piece].shape == shape && std::ranges::equal(symbols(piece), values_);
    };
    return byHash_.intern(hash, isSame, [&] {
        lease_.grow(4 * sizeof(Entry) + 2 * values_.size() * sizeof(Symbol));
        const auto start = static_cast<Number>(symbols_.size());
        symbols_.insert(symbols_.end(), values_.begin(), values_.end());
        entries_.push_back({shape, start, start + boundarySize, static_cast<Number>(symbols_.size()),
                            std::ranges::all_of(values_, &Symbol::isConstant)});
        return static_cast<Number>(entries_.size() - 1);
    });
}

} // namespace accltl::datalog
