// A path that shows relevance has three zones: before the access, the access, and the unlocked steps. Within a zone it
// does no harm to reveal a row sooner, so all that matters is which zone a row is in, which method returns it, and
// which rows supply that method's inputs, without a cycle. Saying just that spares the solver all orders of the steps.
//
// The trace has a single step, whose method and binding are those of the access. A row's `pre` says that it is there
// before the access, and its `post` that it is there at the end.

#include "grounding/zones.h"

#include "grounding/lessons.h"
#include "replay/responses.h"
#include "support/picking.h"

#include <algorithm>

namespace accltl::grounding {

bool Zones::fit(const Problem& problem, const Scope& scope) {
    return problem.relevance && problem.formula == Formulas::truth && !problem.automaton && !scope.sources.empty() &&
           std::ranges::all_of(scope.methods, [&](MethodId method) { return scope.predecessors[method].empty(); });
}

Zones::Zones(const Problem& problem, const Scope& scope, const Bound& bound, Budget& budget)
    : vocabulary_(problem, scope, budget), circuit_(vocabulary_.circuit), relaxation_(vocabulary_),
      sentences_(vocabulary_, relaxation_, bound), dataflow_(vocabulary_), precedence_(vocabulary_),
      access_(problem.formulas.sentence(problem.relevance->access).alternatives.at(0).atoms.at(0).method()),
      relaxed_(bound.relaxedDepth.has_value()) {
    vocabulary_.always({Circuit::last});
    vocabulary_.always({sentences_.says(problem.formulas.sentence(problem.relevance->access), true)});
    vocabulary_.always({sentences_.says(problem.formulas.sentence(problem.relevance->before), false)});
    vocabulary_.always({sentences_.says(problem.formulas.sentence(problem.relevance->after), true)});

    // A relaxation loses sight of most rows, but keeps the one of the access that unlocks the next step.
    const SkolemRow* unlocking = relaxed_ ? &vocabulary_.addRow(vocabulary_.schema.methods[access_].relation) : nullptr;
    // Nor does it lose the first that each source gains, or rows could go on unlocking each other backwards for ever.
    std::vector<const SkolemRow*> firstGains;
    if (relaxed_)
        for (const RelationId source : scope.sources)
            firstGains.push_back(&vocabulary_.addRow(source));
    else
        dataflow_.addSpareRows(bound.copies);
    for (const Dataflow::Input& input : dataflow_.inputsOf(access_)) {
        const Need& need = dataflow_.needs()[input.need];
        vocabulary_.always({supplied(need, need.slot, &SkolemRow::pre)});
    }
    for (std::size_t depth = 0; depth < bound.relaxedDepth.value_or(1); ++depth) {
        deepest_ = vocabulary_.firstNewRow() + origins_.size() == vocabulary_.rows().size();
        addOrigins(true);
    }
    addOrigins(false);

    for (const SkolemRow* first : firstGains)
        requireFirstGain(*first);
    const Wire unlocks = relaxed_ ? unlocksThrough(*unlocking) : Circuit::truth;
    for (const SkolemRow& row : vocabulary_.rows())
        if (!row.initial()) {
            requireUnlocked(row, unlocks);
            requireRepeatable(row);
        }
}

std::optional<Path> Zones::solve() {
    teachPlainLessons(vocabulary_, sentences_);
    while (const std::optional<ltlf::Trace> trace = vocabulary_.solver.solve()) {
        Valuation valuation(vocabulary_.schema, vocabulary_.symbols, *trace, vocabulary_.budget);
        const std::optional<std::vector<const SkolemRow*>> order = precedence_.sorted(trace->front());
        if (needsNoLesson(vocabulary_, sentences_, *trace, valuation) && order)
            return pathOf(trace->front(), *order, valuation);
    }
    return std::nullopt;
}

Wire Zones::supplied(const Need& need, SymbolId value, const Dataflow::Presence& present) {
    return relaxed_ ? dataflow_.metByHolders(need, value, present) : dataflow_.met(need, value, present);
}

/// For the rows that have none yet, and not for those that this adds.
void Zones::addOrigins(bool withSupply) {
    const std::size_t end = vocabulary_.rows().size();
    for (std::size_t number = vocabulary_.firstNewRow() + origins_.size(); number < end; ++number)
        addOrigin(vocabulary_.rows()[number], withSupply);
}

void Zones::addOrigin(const SkolemRow& row, bool withSupply) {
    Origin origin{Circuit::falsity};
    if (row.relation == vocabulary_.schema.methods[access_].relation) {
        origin.byAccess = circuit_.proposition();
        const Wire fits = circuit_.all({vocabulary_.mayReturn(access_, row), !row.pre, row.post});
        vocabulary_.always({!origin.byAccess, fits});
        if (vocabulary_.schema.methods[access_].mode == Mode::exact)
            vocabulary_.always({origin.byAccess, !fits});
    }
    const auto isEarlier = [&](const SkolemRow& other) {
        return circuit_.all({other.post, circuit_.any({other.pre, !row.pre}), precedence_.precedes(other, row)});
    };
    for (const MethodId method : vocabulary_.methodsOn(row.relation)) {
        origin.byMethod.push_back(circuit_.proposition());
        for (const Dataflow::Input& input : dataflow_.inputsOf(method))
            if (withSupply)
                vocabulary_.always({!origin.byMethod.back(),
                                    supplied(dataflow_.needs()[input.need], row.columns[input.position], isEarlier)});
    }
    vocabulary_.always({!row.post, circuit_.all({row.pre, vocabulary_.isInitial(row)}), origin.byAccess,
                        circuit_.any(origin.byMethod)});
    origins_.push_back(std::move(origin));
}

/// If an unlocked step reveals a row of this relation, this row is the first such.
void Zones::requireFirstGain(const SkolemRow& first) {
    const Wire gained = circuit_.all({!first.pre, first.post, !originOf(first).byAccess});
    for (const SkolemRow* row : vocabulary_.rowsOf(first.relation))
        if (!row->initial() && row != &first)
            vocabulary_.always({row->pre, !row->post, originOf(*row).byAccess,
                                circuit_.all({gained, precedence_.precedes(first, *row)})});
}

/// The access returns the row, and one of its values meets a need that was not met before.
Wire Zones::unlocksThrough(const SkolemRow& row) {
    Wires news;
    for (const Need& need : dataflow_.needs())
        for (const ColumnRef column : *need.columns)
            if (column.relation == row.relation)
                news.push_back(!dataflow_.met(need, row.columns[column.position], &SkolemRow::pre));
    return circuit_.all({originOf(row).byAccess, circuit_.any(std::move(news))});
}

void Zones::requireUnlocked(const SkolemRow& row, Wire unlocks) {
    const std::vector<MethodId>& methods = vocabulary_.methodsOn(row.relation);
    for (std::size_t i = 0; i < methods.size(); ++i) {
        Wires unmet;
        for (const Dataflow::Input& input : dataflow_.inputsOf(methods[i]))
            unmet.push_back(
                !dataflow_.met(dataflow_.needs()[input.need], row.columns[input.position], &SkolemRow::pre));
        vocabulary_.always(
            {!originOf(row).byMethod[i], row.pre, circuit_.all({unlocks, circuit_.any(std::move(unmet))})});
    }
}

/// What an exact or idempotent step before the access leaves out cannot come later. An unlocked step repeats no such
/// step.
void Zones::requireRepeatable(const SkolemRow& row) {
    const std::vector<MethodId>& methods = vocabulary_.methodsOn(row.relation);
    for (std::size_t i = 0; i < methods.size(); ++i) {
        const Method& method = vocabulary_.schema.methods[methods[i]];
        if (method.mode == Mode::plain || (method.mode == Mode::idempotent && methods[i] != access_))
            continue;
        for (const SkolemRow* other : vocabulary_.rowsOf(row.relation)) {
            if (other->initial())
                continue;
            Wires clash{originOf(row).byMethod[i], row.pre, !other->pre,
                        method.mode == Mode::exact ? other->post : originOf(*other).byAccess};
            for (const std::uint32_t position : method.inputs)
                clash.push_back(vocabulary_.symbols.equal(row.columns[position], other->columns[position]));
            vocabulary_.always({!circuit_.all(std::move(clash))});
        }
    }
}

Path Zones::pathOf(const Letter& letter, const std::vector<const SkolemRow*>& order, Valuation& valuation) const {
    Path before;
    Path after{{access_, valuation.rowOf(vocabulary_.binding(access_))}};
    std::vector<const SkolemRow*> others;
    for (const SkolemRow* row : order)
        if (!row->initial() && ltlf::needs(letter, originOf(*row).byAccess))
            after.front().response.push_back(valuation.rowOf(row->columns));
        else if (!row->initial() && ltlf::needs(letter, row->post))
            others.push_back(row);

    for (const SkolemRow* row : others) {
        const Wires& byMethod = originOf(*row).byMethod;
        const auto chosen = std::ranges::find_if(byMethod, [&](Wire wire) { return ltlf::needs(letter, wire); });
        if (chosen == byMethod.end())
            continue;
        const MethodId method =
            vocabulary_.methodsOn(row->relation)[static_cast<std::size_t>(chosen - byMethod.begin())];
        const auto bindingFor = [&](const SkolemRow& returned) {
            return valuation.rowOf(itemsAt(returned.columns, vocabulary_.schema.methods[method].inputs));
        };
        // The step returns all that it can of its zone, as an exact or idempotent method must.
        const bool early = ltlf::needs(letter, row->pre);
        Step step{method, bindingFor(*row)};
        for (const SkolemRow* other : others)
            if (other->relation == row->relation && ltlf::needs(letter, other->pre) == early &&
                bindingFor(*other) == step.binding)
                step.response.push_back(valuation.rowOf(other->columns));
        (early ? before : after).push_back(std::move(step));
    }
    before.insert(before.end(), after.begin(), after.end());
    return withRepeatedRows(vocabulary_.schema, std::move(before));
}

} // namespace accltl::grounding
