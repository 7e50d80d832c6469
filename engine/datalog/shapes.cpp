#include "datalog/shapes.h"

#include <algorithm>

namespace accltl::datalog {

Number Shapes::joined(Number first, Number second) {
    const auto [entry, added] = joins_.try_emplace((std::uint64_t{first} << 32U) | second, none);
    if (added) {
        lease_.grow(4 * sizeof(*entry));
        std::vector<Number> atoms;
        std::ranges::merge(shapes_[first].atoms, shapes_[second].atoms, std::back_inserter(atoms));
        if (std::ranges::adjacent_find(atoms) == atoms.end())
            entry->second = intern(shapes_[first].pattern, std::move(atoms));
    }
    return entry->second;
}

Number Shapes::intern(Number pattern, std::vector<Number> atoms) {
    std::vector<Number> key = atoms;
    key.push_back(pattern);
    const auto [entry, added] = byAtoms_.try_emplace(std::move(key), static_cast<Number>(shapes_.size()));
    if (added) {
        lease_.grow(3 * (sizeof(Shape) + atoms.size() * sizeof(Number)));
        std::vector<Shape::Border> boundary = boundaryOf(patterns_[pattern], atoms);
        shapes_.push_back({pattern, std::move(atoms), std::move(boundary)});
    }
    return entry->second;
}

std::vector<Shape::Border> Shapes::boundaryOf(const Pattern& pattern, const std::vector<Number>& atoms) const {
    std::vector<bool> inside(pattern.variableCount);
    std::vector<Number> firstOutside(pattern.variableCount, none);
    for (Number atom = 0; atom < pattern.atoms.size(); ++atom) {
        const bool covered = std::ranges::binary_search(atoms, atom);
        for (const Pattern::Cell& cell : pattern.atoms[atom].cells) {
            if (!cell.symbol.isVariable())
                continue;
            if (covered)
                inside[cell.symbol.index()] = true;
            else
                firstOutside[cell.symbol.index()] = std::min(firstOutside[cell.symbol.index()], atom);
        }
    }
    std::vector<Shape::Border> boundary;
    for (Number variable = 0; variable < pattern.variableCount; ++variable)
        if (inside[variable] && firstOutside[variable] != none)
            boundary.push_back({variable, firstOutside[variable]});
    return boundary;
}

} // namespace accltl::datalog
