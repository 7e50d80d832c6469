#include "answer/canonical.h"

namespace accltl::answering {
namespace {

void assumeWhatIsGiven(Chase& chase) {
    const Theory& theory = chase.theory();
    for (const ConstantId value : theory.given)
        chase.assume(theory.known(theory.schema.constants[value].type), {value.index});
    for (const Fact& fact : theory.schema.facts) {
        Tuple row;
        for (const ConstantId value : fact.row)
            row.push_back(value.index);
        chase.assume(theory.seen(fact.relation), row);
        chase.assume(theory.hidden(fact.relation), row);
    }
}

} // namespace

CanonicalInstance canonicalInstance(const Theory& theory, const Target& target, Budget& budget) {
    CanonicalInstance instance{Chase(theory, budget)};
    Chase& chase = instance.chase;
    assumeWhatIsGiven(chase);
    for (const TypeId type : target.variables)
        instance.assignment.push_back(chase.invent(type));

    Tuple answer;
    for (const Cell& cell : target.atoms.front().cells)
        answer.push_back(valueOf(cell, instance.assignment));
    chase.assume(theory.answer(), answer);

    for (const Goal& atom : std::span(target.atoms).subspan(1)) {
        const RelationId relation = theory.relationSeenAs(atom.predicate);
        Tuple row;
        auto cell = atom.cells.begin();
        for (const Column& column : theory.schema.relations[relation].columns) {
            const bool written = cell != atom.cells.end() && cell->position == row.size();
            row.push_back(written ? valueOf(*cell++, instance.assignment) : chase.invent(column.type));
        }
        chase.assume(theory.hidden(relation), row);
        instance.rows.push_back(std::move(row));
    }
    return instance;
}

bool knownRowsConflict(const Theory& theory, Budget& budget) {
    Chase chase(theory, budget);
    assumeWhatIsGiven(chase);
    return !chase.saturate();
}

} // namespace accltl::answering
