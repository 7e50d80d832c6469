// Lemma 4.13. Facts only accumulate, so the first match of a piece serves at every later step: one set of Skolem rows
// is enough. A piece that reads the binding needs a set for each binding at which it has to hold.

#include "grounding/sentences.h"

#include "grounding/pieces.h"

#include <algorithm>

namespace accltl::grounding {

Sentences::Sentences(Vocabulary& vocabulary, Relaxation& relaxation, const Bound& bound)
    : vocabulary_(vocabulary), circuit_(vocabulary.circuit), relaxation_(relaxation), bound_(bound),
      holds_(vocabulary.scope.pieces.size()), fails_(vocabulary.scope.pieces.size()) {}

Wire Sentences::says(const Sentence& sentence, bool value) {
    const auto& piecesIn = vocabulary_.scope.piecesIn;
    Wires alternatives;
    for (const Conjunction& conjunction : sentence.alternatives) {
        Wires parts{testsOf(conjunction)};
        if (const auto pieces = piecesIn.find(&conjunction); pieces != piecesIn.end() && parts[0] != Circuit::falsity)
            for (const PieceId piece : pieces->second)
                parts.push_back(value ? holds(piece) : !fails(piece));
        alternatives.push_back(circuit_.all(std::move(parts)));
    }
    return circuit_.any(std::move(alternatives)).is(value);
}

/// All of a CQ that reads no row.
Wire Sentences::testsOf(const Conjunction& conjunction) {
    Assignment slots(conjunction.variables.size());
    const auto symbolOf = [&](Term term) { return term.isVariable() ? slots[term.index] : vocabulary_.symbolOf(term); };
    Wires tests;
    for (const Atom& atom : conjunction.atoms) {
        if (!atom.isBind())
            continue;
        tests.push_back(vocabulary_.uses(atom.method()));
        for (const Argument& argument : atom.arguments) {
            const SymbolId slot = vocabulary_.binding(atom.method())[argument.position];
            if (const std::optional<SymbolId> value = symbolOf(argument.term))
                tests.push_back(vocabulary_.symbols.equal(slot, *value));
            else
                slots[argument.term.index] = slot;
        }
    }
    for (const bool equal : {true, false})
        for (const Comparison& pair : equal ? conjunction.equalities : conjunction.inequalities)
            if (symbolOf(pair.left) && symbolOf(pair.right))
                tests.push_back(vocabulary_.symbols.equal(*symbolOf(pair.left), *symbolOf(pair.right)).is(equal));
    return circuit_.all(std::move(tests));
}

Wire Sentences::holds(PieceId piece) {
    if (holds_[piece])
        return *holds_[piece];
    const auto& [query, matches] = vocabulary_.scope.pieces[piece];
    if (bound_.relaxedDepth && matches > bound_.copies)
        return holds_[piece].emplace(weakened(query));
    Wires copies;
    while (copies.size() < std::min(matches, bound_.copies)) {
        Assignment assignment(query.variables.size());
        Wires parts{newMatch(query, assignment)};
        if (const Atom* binding = bindingOf(query))
            for (const Argument& argument : binding->arguments)
                parts.push_back(vocabulary_.symbols.equal(vocabulary_.binding(binding->method())[argument.position],
                                                          *assignment[argument.term.index]));
        copies.push_back(circuit_.all(std::move(parts)));
    }
    return holds_[piece].emplace(circuit_.any(std::move(copies)));
}

Wire Sentences::fails(PieceId piece) {
    if (!fails_[piece])
        fails_[piece] = circuit_.proposition();
    return *fails_[piece];
}

/// The piece matches some binding; and for each slot, a binding with the same value there.
Wire Sentences::weakened(const Conjunction& piece) {
    Assignment free(piece.variables.size());
    const Wire matchesSome = newMatch(piece, free);
    const Atom& binding = *bindingOf(piece);
    Wires claims;
    for (const Argument& argument : binding.arguments) {
        const auto matchesAt = [this, &piece, variable = argument.term.index](SymbolId value) {
            Assignment assignment(piece.variables.size());
            assignment[variable] = value;
            return newMatch(piece, assignment);
        };
        claims.push_back(
            relaxation_.weaken(vocabulary_.binding(binding.method())[argument.position], matchesSome, matchesAt));
    }
    return circuit_.all(std::move(claims));
}

/// Completes the assignment with new unknowns, and says that new rows match the piece under it.
Wire Sentences::newMatch(const Conjunction& piece, Assignment& assignment) {
    for (std::size_t i = 0; i < assignment.size(); ++i)
        if (!assignment[i])
            assignment[i] = vocabulary_.symbols.add(piece.variables[i].type, Symbol::Kind::unknown);
    const auto symbolOf = [&](Term term) {
        return term.isVariable() ? *assignment[term.index] : vocabulary_.symbolOf(term);
    };
    Wires parts;
    for (const Atom& atom : piece.atoms) {
        if (atom.isBind())
            continue;
        std::vector<std::pair<std::uint32_t, SymbolId>> given;
        for (const Argument& argument : atom.arguments)
            given.emplace_back(argument.position, symbolOf(argument.term));
        parts.push_back(vocabulary_.addRow(atom.relation(), given).at(atom.kind));
    }
    for (const Comparison& pair : piece.inequalities)
        parts.push_back(!vocabulary_.symbols.equal(symbolOf(pair.left), symbolOf(pair.right)));
    return circuit_.all(std::move(parts));
}

} // namespace accltl::grounding
