// Two rows of symbols may stand for the same row of values, and nothing forces them to be revealed together: a row of
// values is there as soon as one of its names is. A real path still has its trace, in which they are.

#include "grounding/vocabulary.h"

namespace accltl::grounding {

std::optional<std::size_t> SkolemRow::since(const ltlf::Trace& trace, Budget& budget) const {
    budget.poll(1 + trace.size() / 16);
    for (std::size_t step = 0; step < trace.size(); ++step)
        if (initial() || ltlf::needs(trace[step], pre))
            return step;
    return ltlf::needs(trace.back(), post) ? std::optional(trace.size()) : std::nullopt;
}

Vocabulary::Vocabulary(const Problem& problem, const Scope& scope, Budget& budget)
    : problem(problem), schema(*problem.schema), scope(scope), budget(budget), circuit(budget), solver(circuit, budget),
      symbols(schema, circuit, solver, budget), lease_(budget),
      method_(circuit, solver, scope.methods.size(), Choice::Span::step), numbers_(schema.methods.size()),
      bindings_(schema.methods.size()), methodsOn_(schema.relations.size()), rowsOf_(schema.relations.size()) {
    Table<TypeId, std::vector<SymbolId>> slots(schema.types.size());
    for (std::size_t number = 0; number < scope.methods.size(); ++number) {
        const MethodId method = scope.methods[number];
        numbers_[method] = number;
        methodsOn_[schema.methods[method].relation].push_back(method);
        std::unordered_map<TypeId, std::size_t> taken;
        for (std::size_t slot = 0; slot < schema.methods[method].inputs.size(); ++slot) {
            const TypeId type = schema.input(method, slot).type;
            if (taken[type] == slots[type].size())
                slots[type].push_back(symbols.add(type, Symbol::Kind::slot));
            bindings_[method].push_back(slots[type][taken[type]++]);
        }
    }
    for (const Variable& parameter : problem.parameters)
        parameters_.push_back(symbols.add(parameter.type, Symbol::Kind::unknown));
    for (const Fact& fact : schema.facts) {
        SkolemRow row{fact.relation, {}, Circuit::truth, Circuit::truth};
        for (const ConstantId value : fact.row)
            row.columns.push_back(Symbols::constant(value));
        store(std::move(row));
    }
}

const SkolemRow& Vocabulary::addRow(RelationId relation, const std::vector<std::pair<std::uint32_t, SymbolId>>& given) {
    const std::vector<Column>& columns = schema.relations[relation].columns;
    std::vector<std::optional<SymbolId>> chosen(columns.size());
    for (const auto& [position, symbol] : given)
        chosen[position] = symbol;
    SkolemRow row{relation, {}, circuit.proposition()};
    row.post = circuit.shifted(row.pre);
    for (std::size_t i = 0; i < columns.size(); ++i)
        row.columns.push_back(chosen[i] ? *chosen[i] : symbols.add(columns[i].type, Symbol::Kind::unknown));
    always({!row.pre, row.post});
    return store(std::move(row));
}

void Vocabulary::revealStepwise() {
    while (stepwiseRows_ < rows_.size())
        revealStepwise(rows_[stepwiseRows_++]);
}

void Vocabulary::revealStepwise(const SkolemRow& row) {
    solver.require(circuit.any({!row.pre, isInitial(row)}));
    Wires explanations{row.pre, !row.post};
    for (const MethodId method : methodsOn_[row.relation]) {
        const Wire asked = mayReturn(method, row);
        explanations.push_back(asked);
        if (const Mode mode = schema.methods[method].mode; mode != Mode::plain) {
            const Wire notRevealed = mode == Mode::exact ? !row.post : circuit.any({!uses(method), row.pre, !row.post});
            always({!asked, row.post, circuit.weakNext(circuit.always(notRevealed))});
        }
    }
    always(std::move(explanations));
}

const SkolemRow& Vocabulary::store(SkolemRow row) {
    budget.poll(1 + row.columns.size() / 16);
    lease_.grow(2 * (sizeof(SkolemRow) + sizeof(SymbolId) * row.columns.size()));
    row.number = rows_.size();
    const SkolemRow& stored = rows_.emplace_back(std::move(row));
    rowsOf_[stored.relation].push_back(&stored);
    return stored;
}

Wire Vocabulary::isInitial(const SkolemRow& row) {
    Wires facts;
    for (const SkolemRow* fact : rowsOf_[row.relation]) {
        if (!fact->initial())
            break;
        Wires same;
        for (std::size_t i = 0; i < row.columns.size(); ++i)
            same.push_back(symbols.equal(row.columns[i], fact->columns[i]));
        facts.push_back(circuit.all(std::move(same)));
    }
    return circuit.any(std::move(facts));
}

Wire Vocabulary::mayReturn(MethodId method, const SkolemRow& row) {
    Wires agrees{uses(method)};
    const std::vector<std::uint32_t>& inputs = schema.methods[method].inputs;
    for (std::size_t slot = 0; slot < inputs.size(); ++slot)
        agrees.push_back(symbols.equal(bindings_[method][slot], row.columns[inputs[slot]]));
    return circuit.all(std::move(agrees));
}

} // namespace accltl::grounding
