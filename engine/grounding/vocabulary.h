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
    /// Its place among all rows.
    std::size_t number = 0;

    bool initial() const { return pre == Circuit::truth; }
    Wire at(Atom::Kind moment) const { return moment == Atom::Kind::pre ? pre : post; }
    /// How many steps of a trace it takes to be there, if it ever is.
    std::optional<std::size_t> since(const ltlf::Trace& trace, Budget& budget) const;
};

/// The propositions that describe a path: the method and the binding of each step, and which rows it has revealed.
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

    /// Those that are not of the initial instance are at the end of `rows`, from here on.
    std::size_t firstNewRow() const { return schema.facts.size(); }
    const std::vector<MethodId>& methodsOn(RelationId relation) const { return methodsOn_[relation]; }

    /// The row equals one of the initial instance.
    Wire isInitial(const SkolemRow& row);
    /// The step uses the method, and its binding agrees with the row.
    Wire mayReturn(MethodId method, const SkolemRow& row);
    /// Tells the solver how accesses reveal the rows that were added since the last call, one access to a step.
    void revealStepwise();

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
    void revealStepwise(const SkolemRow& row);

    Lease lease_;
    Choice method_;
    Table<MethodId, std::size_t> numbers_;
    Table<MethodId, std::vector<SymbolId>> bindings_;
    Table<RelationId, std::vector<MethodId>> methodsOn_;
    std::vector<SymbolId> parameters_;
    std::deque<SkolemRow> rows_;
    Table<RelationId, std::vector<const SkolemRow*>> rowsOf_;
    std::size_t stepwiseRows_ = firstNewRow();
};

} // namespace accltl::grounding
