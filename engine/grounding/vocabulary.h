#pragma once

#include "grounding/scope.h"
#include "grounding/symbols.h"

#include <deque>

namespace accltl::grounding {

/// A row of symbols that a path may reveal.
struct SkolemRow {
    RelationId relation;
    std::vector<SymbolId> columns;
    /// Whether it is there before the step, and after it. Both are `truth` for a row of the initial instance.
    Wire pre;
    Wire post;

    bool initial() const { return pre == Circuit::truth; }
    Wire at(Atom::Kind moment) const { return moment == Atom::Kind::pre ? pre : post; }
};

/// The propositions that describe a path: the method and the binding of each step, and which rows it has revealed.
/// The solver is told the rules that these obey on every path, exact and idempotent methods included.
class Vocabulary {
public:
    Vocabulary(const Problem& problem, const Scope& scope, Budget& budget);

    Wire uses(MethodId method) { return method_.is(circuit, numbers_[method]); }
    MethodId methodOf(const Letter& letter) const { return scope.methods[method_.read(letter)]; }
    /// Methods share their slots, since only one is used at a step.
    const std::vector<SymbolId>& binding(MethodId method) const { return bindings_[method]; }
    /// Of a constant or a parameter.
    SymbolId symbolOf(Term term) const { return term.isConstant() ? SymbolId(term.index) : parameters_[term.index]; }

    /// A new row, with these symbols in some columns and new unknowns in the others. The reference stays valid.
    const SkolemRow& addRow(RelationId relation, const std::vector<std::pair<std::uint32_t, SymbolId>>& given = {});
    const std::deque<SkolemRow>& rows() const { return rows_; }
    const std::vector<const SkolemRow*>& rowsOf(RelationId relation) const { return rowsOf_[relation]; }

    /// At every step, one of these holds.
    void always(Wires alternatives) { solver.requireAlways(circuit.any(std::move(alternatives))); }

    const Problem& problem;
    const Schema& schema;
    const Scope& scope;
    Budget& budget;
    Circuit circuit;
    ltlf::Solver solver;
    Symbols symbols;

private:
    const SkolemRow& store(SkolemRow row);
    Wire isInitialRow(const SkolemRow& row);
    Wire mayReturn(MethodId method, const SkolemRow& row);

    Lease lease_;
    Choice method_;
    Table<MethodId, std::size_t> numbers_;
    Table<MethodId, std::vector<SymbolId>> bindings_;
    Table<RelationId, std::vector<MethodId>> methodsOn_;
    std::vector<SymbolId> parameters_;
    std::deque<SkolemRow> rows_;
    Table<RelationId, std::vector<const SkolemRow*>> rowsOf_;
};

} // namespace accltl::grounding
