#include "model/sentence.h"

#include "support/sorted.h"

#include <algorithm>
#include <map>
#include <set>

namespace accltl {
namespace {

/// Which of two equal terms stands for both: a constant before a parameter before a variable.
bool standsFor(Term a, Term b) {
    if (a.kind != b.kind)
        return a.isConstant() || b.isVariable();
    return a.index < b.index;
}

bool substituteEqualities(Conjunction& conjunction) {
    std::map<Term, Term> replacements;
    const auto resolve = [&](Term& term) {
        for (auto next = replacements.find(term); next != replacements.end(); next = replacements.find(term))
            term = next->second;
    };
    for (auto [left, right] : std::exchange(conjunction.equalities, {})) {
        resolve(left);
        resolve(right);
        if (left == right)
            continue;
        if (left.isConstant() && right.isConstant())
            return false;
        if (standsFor(left, right))
            std::swap(left, right);
        replacements[left] = right;
    }
    forEachTerm(conjunction, resolve);
    for (auto [replaced, replacement] : replacements) {
        resolve(replacement);
        if (replaced.isParameter())
            conjunction.equalities.push_back({replaced, replacement});
    }
    return true;
}

bool dropSettledInequalities(std::vector<Comparison>& inequalities) {
    std::erase_if(inequalities, [](const Comparison& pair) {
        return pair.left.isConstant() && pair.right.isConstant() && pair.left != pair.right;
    });
    return std::ranges::none_of(inequalities, [](const Comparison& pair) { return pair.left == pair.right; });
}

bool dropRepeatedAtoms(std::vector<Atom>& atoms) {
    std::set<Atom> seen;
    return atoms.size() > 1 && std::erase_if(atoms, [&](const Atom& atom) { return !seen.insert(atom).second; }) > 0;
}

void dropLoneVariables(Conjunction& conjunction) {
    std::vector<std::uint32_t> uses(conjunction.variables.size());
    forEachTerm(conjunction, [&](Term term) {
        if (term.isVariable())
            ++uses[term.index];
    });
    for (Atom& atom : conjunction.atoms)
        std::erase_if(atom.arguments, [&](const Argument& argument) {
            return argument.term.isVariable() && uses[argument.term.index] == 1;
        });
}

void renumberVariables(Conjunction& conjunction) {
    std::vector<Variable> old = std::exchange(conjunction.variables, {});
    std::vector<std::optional<Term>> renumbered(old.size());
    forEachTerm(conjunction, [&](Term& term) {
        if (!term.isVariable())
            return;
        if (!renumbered[term.index]) {
            renumbered[term.index] = Term::variable(conjunction.variables.size());
            conjunction.variables.push_back(std::move(old[term.index]));
        }
        term = *renumbered[term.index];
    });
}

} // namespace

std::optional<Term> Atom::termAt(std::uint32_t position) const {
    const auto argument = std::ranges::find(arguments, position, &Argument::position);
    return argument == arguments.end() ? std::nullopt : std::optional(argument->term);
}

std::optional<Conjunction> normalised(Conjunction conjunction) {
    if (!substituteEqualities(conjunction) || !dropSettledInequalities(conjunction.inequalities))
        return std::nullopt;
    for (Atom& atom : conjunction.atoms)
        std::ranges::sort(atom.arguments);
    do
        dropLoneVariables(conjunction);
    while (dropRepeatedAtoms(conjunction.atoms));
    renumberVariables(conjunction);
    return conjunction;
}

Conjunction conjoined(Conjunction first, const Conjunction& second) {
    Conjunction shifted = second;
    forEachTerm(shifted, [&](Term& term) {
        if (term.isVariable())
            term = Term::variable(term.index + first.variables.size());
    });
    const auto append = [](auto& to, auto& from) { std::ranges::move(from, std::back_inserter(to)); };
    append(first.variables, shifted.variables);
    append(first.atoms, shifted.atoms);
    append(first.equalities, shifted.equalities);
    append(first.inequalities, shifted.inequalities);
    return first;
}

Sentence readAt(Sentence sentence, Atom::Kind moment) {
    for (Conjunction& conjunction : sentence.alternatives)
        for (Atom& atom : conjunction.atoms)
            if (!atom.isBind())
                atom.kind = moment;
    return sentence;
}

std::vector<ConstantId> constantsOf(const Sentence& sentence) {
    std::vector<ConstantId> constants;
    for (const Conjunction& alternative : sentence.alternatives)
        forEachTerm(alternative, [&](Term term) {
            if (term.isConstant())
                constants.emplace_back(term.index);
        });
    sortUnique(constants);
    return constants;
}

std::size_t hashOf(const Conjunction& conjunction) {
    std::size_t seed = conjunction.atoms.size();
    for (const Atom& atom : conjunction.atoms) {
        seed = mixHash(seed, std::size_t{atom.subject} * 4 + static_cast<std::size_t>(atom.kind));
        for (const Argument& argument : atom.arguments)
            seed = mixHash(seed, argument.position);
    }
    forEachTerm(conjunction, [&](Term term) {
        seed = mixHash(seed, std::size_t{term.index} * 4 + static_cast<std::size_t>(term.kind));
    });
    return seed;
}

} // namespace accltl
