#include "automata/frozen_run.h"

#include <algorithm>

namespace accltl {
namespace {

/// The latest tag of a fact that the atom can see at a step. The initial facts have the tag 0.
Database::Number tagAt(const Atom& atom, Database::Number step) {
    return 2 * step + (atom.kind == Atom::Kind::pre ? 0 : 1);
}

} // namespace

FrozenRun::FrozenRun(const Guards& guards, Budget& budget)
    : guards_(guards), schema_(*guards.problem().schema), budget_(budget),
      parameters_(guards.problem().parameters.size()) {
    std::vector<Number> row;
    for (const Fact& fact : schema_.facts) {
        budget.poll();
        row.resize(fact.row.size());
        std::ranges::transform(fact.row, row.begin(), &ConstantId::index);
        database_.add(fact.relation.index, row);
    }
}

std::optional<Conjunction> FrozenRun::contradiction(std::span<const GuardId> steps) {
    if (std::ranges::any_of(steps, [&](GuardId id) { return !guards_[id].positive; }))
        return Conjunction{};
    if (guards_.clashes().empty() &&
        std::ranges::all_of(steps, [&](GuardId id) { return guards_[id].negatives.empty(); }))
        return std::nullopt;

    database_.truncate(schema_.facts.size());
    nextValue_ = static_cast<Number>(schema_.constants.size());
    std::ranges::generate(parameters_, [&] { return nextValue_++; });
    for (Number step = 0; step < steps.size(); ++step) {
        const Guard& guard = guards_[steps[step]];
        if (!freeze(guard, step))
            return Conjunction{};
        for (const auto* negatives : {&guard.negatives, &guards_.clashes()})
            for (const ConjunctionId negative : *negatives)
                if (matches(guards_.conjunctions()[negative], step))
                    return guards_.conjunctions()[negative];
    }
    return std::nullopt;
}

bool FrozenRun::freeze(const Guard& guard, Number step) {
    const auto isConstant = [&](Number value) { return value < schema_.constants.size(); };
    for (const Comparison& pair : guard.positive->equalities) {
        Number& parameter = parameters_[pair.left.index];
        if (!isConstant(parameter))
            parameter = valueOf(pair.right);
        else if (isConstant(valueOf(pair.right)) && parameter != valueOf(pair.right))
            return false;
    }
    const Number firstVariable = nextValue_;
    nextValue_ += static_cast<Number>(guard.positive->variables.size());
    for (const Atom& atom : guard.positive->atoms) {
        std::vector<Number> row(atom.isBind() ? schema_.methods[atom.method()].inputs.size()
                                              : schema_.relations[atom.relation()].columns.size());
        budget_.poll(1 + row.size() / 4);
        std::ranges::generate(row, [&] { return nextValue_++; });
        for (const auto [position, term] : atom.arguments)
            row[position] = term.isVariable() ? firstVariable + term.index : valueOf(term);
        database_.add(predicateOf(atom), row, tagAt(atom, step));
    }
    return true;
}

bool FrozenRun::matches(const Conjunction& query, Number step) const {
    budget_.poll(1 + query.atoms.size() / 4);
    if (std::ranges::any_of(query.equalities,
                            [&](Comparison pair) { return valueOf(pair.left) != valueOf(pair.right); }))
        return false;
    std::vector<Database::Goal> goals;
    for (const Atom& atom : query.atoms) {
        goals.push_back({predicateOf(atom), {}, atom.isBind() ? tagAt(atom, step) : 0, tagAt(atom, step)});
        for (const auto [position, term] : atom.arguments)
            goals.back().cells.push_back({position, term.isVariable(), term.isVariable() ? term.index : valueOf(term)});
    }
    return database_.matches(goals, std::vector(query.variables.size(), Database::unbound), budget_);
}

Database::Number FrozenRun::predicateOf(const Atom& atom) const {
    return atom.subject + (atom.isBind() ? static_cast<Number>(schema_.relations.size()) : 0);
}

} // namespace accltl
