#include "grounding/pieces.h"

#include "support/disjoint_sets.h"

#include <map>
#include <utility>

namespace accltl::grounding {
namespace {

class Cutter {
public:
    explicit Cutter(const Conjunction& conjunction) : conjunction_(conjunction), bound_(conjunction.variables.size()) {
        for (const Atom& atom : conjunction.atoms)
            if (atom.isBind())
                noteBinding(atom);
        for (const Atom& atom : conjunction.atoms)
            join(termsOf(atom));
        for (const Comparison& pair : conjunction.inequalities)
            join({pair.left, pair.right});
    }

    std::vector<Conjunction> pieces() {
        std::map<std::size_t, Conjunction> groups;
        std::size_t unjoined = conjunction_.variables.size();
        for (const Atom& atom : conjunction_.atoms)
            if (!atom.isBind())
                groups[join(termsOf(atom)).value_or(unjoined++)].atoms.push_back(atom);
        for (const Comparison& pair : conjunction_.inequalities)
            if (const std::optional<std::size_t> group = join({pair.left, pair.right}))
                groups[*group].inequalities.push_back(pair);

        std::vector<Conjunction> pieces;
        for (auto& [group, piece] : groups) {
            piece.variables = conjunction_.variables;
            piece.atoms.insert(piece.atoms.begin(), binding_);
            pieces.push_back(normalised(std::move(piece)).value());
            if (pieces.back().atoms.front().arguments.empty())
                pieces.back().atoms.erase(pieces.back().atoms.begin());
        }
        return pieces;
    }

private:
    static std::vector<Term> termsOf(const Atom& atom) {
        std::vector<Term> terms;
        for (const Argument& argument : atom.arguments)
            terms.push_back(argument.term);
        return terms;
    }

    void noteBinding(const Atom& atom) {
        binding_.subject = atom.subject;
        for (const Argument& argument : atom.arguments)
            if (argument.term.isVariable() && !bound_[argument.term.index]) {
                bound_[argument.term.index] = true;
                binding_.arguments.push_back(argument);
            }
    }

    /// Puts the variables that the binding does not fix in one group, and returns it.
    std::optional<std::size_t> join(const std::vector<Term>& terms) {
        std::optional<std::size_t> group;
        for (const Term term : terms) {
            if (!term.isVariable() || bound_[term.index])
                continue;
            group = group.value_or(groups_.find(term.index));
            groups_.merge(*group, term.index);
        }
        return group;
    }

    const Conjunction& conjunction_;
    Atom binding_{Atom::Kind::bind};
    std::vector<bool> bound_;
    DisjointSets groups_;
};

} // namespace

std::vector<Conjunction> piecesOf(const Conjunction& conjunction) {
    std::optional<MethodId> method;
    bool readsRows = false;
    for (const Atom& atom : conjunction.atoms) {
        if (!atom.isBind())
            readsRows = true;
        else if (std::exchange(method, atom.method()).value_or(atom.method()) != atom.method())
            return {}; // No step uses two methods, whatever the rows.
    }
    return readsRows ? Cutter(conjunction).pieces() : std::vector<Conjunction>();
}

const Atom* bindingOf(const Conjunction& piece) {
    return !piece.atoms.empty() && piece.atoms.front().isBind() ? &piece.atoms.front() : nullptr;
}

} // namespace accltl::grounding
