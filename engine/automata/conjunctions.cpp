#include "automata/conjunctions.h"

#include <algorithm>

namespace accltl {
namespace {

/// Makes `to` agree with `from` at a position. Returns whether that changed anything.
bool copyTerm(const Atom& from, Atom& to, std::uint32_t position, std::vector<Comparison>& equalities) {
    const std::optional<Term> source = from.termAt(position);
    const std::optional<Term> target = to.termAt(position);
    if (!source || source == target)
        return false;
    if (target)
        equalities.push_back({*source, *target});
    else
        to.arguments.push_back({position, *source});
    return true;
}

void mergeBindAtoms(Conjunction& conjunction) {
    std::vector<Atom>& atoms = conjunction.atoms;
    const auto first = std::ranges::find_if(atoms, &Atom::isBind);
    if (first == atoms.end())
        return;
    for (auto other = first + 1; other != atoms.end(); ++other)
        if (other->isBind())
            for (const Argument& argument : other->arguments)
                copyTerm(*other, *first, argument.position, conjunction.equalities);
    atoms.erase(std::remove_if(first + 1, atoms.end(), std::mem_fn(&Atom::isBind)), atoms.end());
}

bool enforce(const FunctionalDependency& dependency, Conjunction& conjunction, Budget& budget) {
    const auto governed = [&](const Atom& atom) { return !atom.isBind() && atom.relation() == dependency.relation; };
    bool changed = false;
    for (const Atom& from : conjunction.atoms) {
        if (!governed(from))
            continue;
        budget.poll(conjunction.atoms.size());
        for (Atom& to : conjunction.atoms) {
            const auto agree = [&](std::uint32_t at) { return from.termAt(at) && from.termAt(at) == to.termAt(at); };
            if (&to != &from && governed(to) && std::ranges::all_of(dependency.left, agree))
                for (const std::uint32_t position : dependency.right)
                    changed |= copyTerm(from, to, position, conjunction.equalities);
        }
    }
    return changed;
}

} // namespace

ConjunctionId Conjunctions::intern(const Conjunction& conjunction) {
    const auto [entry, added] = ids_.try_emplace(conjunction, stored_.size());
    if (added)
        stored_.add(&entry->first);
    return entry->second;
}

bool hasBind(const Conjunction& conjunction) {
    return std::ranges::any_of(conjunction.atoms, &Atom::isBind);
}

std::optional<Conjunction> chased(Conjunction conjunction, const std::vector<FunctionalDependency>& dependencies,
                                  Budget& budget) {
    mergeBindAtoms(conjunction);
    std::optional<Conjunction> result = normalised(std::move(conjunction));
    const auto changes = [&](const FunctionalDependency& dependency) { return enforce(dependency, *result, budget); };
    while (result && std::ranges::any_of(dependencies, changes))
        result = normalised(std::move(*result));
    return result;
}

std::vector<Conjunction> clashesOf(const Schema& schema, const Disjointness& disjointness, Budget& budget) {
    const auto atomOf = [](ColumnRef column) {
        return Atom{Atom::Kind::post, column.relation.index, {{column.position, Term::variable(0)}}};
    };
    Lease lease(budget);
    std::vector<Conjunction> clashes;
    for (auto first = disjointness.columns.begin(); first != disjointness.columns.end(); ++first)
        for (auto second = first + 1; second != disjointness.columns.end(); ++second) {
            budget.poll();
            lease.grow(8 * sizeof(Conjunction));
            if (schema.typeOf(*first) == schema.typeOf(*second))
                clashes.push_back(*normalised({{{schema.typeOf(*first), "x"}}, {atomOf(*first), atomOf(*second)}}));
        }
    return clashes;
}

} // namespace accltl
