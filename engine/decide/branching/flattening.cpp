// The names are the problem's parameters. The path starts with a step that binds them all, so that it shows their
// values, and goes on with the free steps, parents first. Every row gets one more boolean input for each leaf of the
// sketch, which says whether the row is on that leaf's branch, and a sentence reads only the rows of its own branch.
// A challenge takes no step: its sentences are regressed.

#include "decide/branching/flattening.h"

#include "decide/branching/regression.h"

#include <algorithm>

namespace accltl::branching {
namespace {

constexpr std::size_t bytesPerItem = 160;

Term constantFor(bool value) {
    return Term::constant(value ? Schema::trueConstant : Schema::falseConstant);
}

} // namespace

Flattening::Flattening(const Sketch& sketch, Budget& budget)
    : sketch_(sketch), budget_(budget), lease_(budget), places_(sketch.nodes().size()), met_(sketch.nodes().size()),
      matched_(sketch.names().size()) {
    layOut();
    const auto schema = std::make_shared<Schema>(widenedSchema());
    std::vector<FormulaId> parts{addNames(*schema)};
    problem_.schema = schema;
    std::size_t lastStep = 0;
    for (std::size_t index = sketch.nodes().size(); index-- > 0;) {
        translate(NodeId(index));
        parts.push_back(frameOf(NodeId(index)));
        lastStep = std::max(lastStep, places_[NodeId(index)].step);
    }
    for (std::size_t name = 0; name < matched_.size(); ++name)
        matched_[name] = matchOf(name);
    parts.push_back(at(lastStep, problem_.formulas.make(Operator::weakNext, {Formulas::falsity})));
    parts.push_back(met(Sketch::root, sketch.formula()));
    problem_.formula = problem_.formulas.make(Operator::conjunction, std::move(parts));
    problem_.known = schema->knownWith({});
}

Problem Flattening::reusing(std::size_t count) const {
    Problem problem = problem_;
    const std::vector<Name>& names = sketch_.names();
    std::vector<FormulaId> parts{problem.formula};
    for (std::size_t later = count; later < names.size(); ++later) {
        Sentence equal;
        budget_.poll(count);
        for (std::size_t earlier = 0; earlier < count; ++earlier)
            if (names[earlier].type == names[later].type)
                equal.alternatives.push_back({.equalities = {{Term::parameter(later), Term::parameter(earlier)}}});
        if (!equal.alternatives.empty())
            parts.push_back(problem.formulas.make(std::move(equal)));
    }
    problem.formula = problem.formulas.make(Operator::conjunction, std::move(parts));
    return problem;
}

Step Flattening::stepOf(const Path& path, NodeId node) const {
    const std::optional<Challenge>& challenge = sketch_.nodes()[node].challenge;
    if (!challenge) {
        const std::size_t leaves = places_[Sketch::root].leaves;
        Step step = path[places_[node].step];
        step.binding.resize(step.binding.size() - leaves);
        for (Row& row : step.response)
            row.resize(row.size() - leaves);
        return step;
    }
    const auto valuesOf = [&](const std::vector<Term>& terms) {
        Row row;
        for (const Term term : terms)
            row.push_back(term.isConstant() ? sketch_.schema().constants[ConstantId(term.index)]
                                            : valuesOfNames(path)[term.index]);
        return row;
    };
    Step step{challenge->method, valuesOf(challenge->binding)};
    std::ranges::transform(challenge->response, std::back_inserter(step.response), valuesOf);
    return step;
}

void Flattening::layOut() {
    const Table<NodeId, Node>& nodes = sketch_.nodes();
    for (std::size_t index = nodes.size(); index-- > 0;) {
        Place& place = places_[NodeId(index)];
        place.leaves = std::max<std::size_t>(place.leaves, 1);
        if (const std::optional<NodeId> parent = nodes[NodeId(index)].parent)
            places_[*parent].leaves += place.leaves;
    }
    std::size_t steps = 0;
    for (const NodeId id : nodes.ids()) {
        places_[id].step = nodes[id].challenge ? places_[*nodes[id].parent].step : ++steps;
        std::size_t nextLeaf = places_[id].firstLeaf;
        for (const NodeId child : nodes[id].children)
            places_[child].firstLeaf = std::exchange(nextLeaf, nextLeaf + places_[child].leaves);
    }
}

Schema Flattening::widenedSchema() {
    Schema schema = sketch_.schema();
    const std::size_t leaves = places_[Sketch::root].leaves;
    const std::size_t size = schema.relations.size() + schema.facts.size() + schema.methods.size() * places_.size();
    lease_.grow(bytesPerItem * size * leaves / 8);
    budget_.poll(size * leaves / 8);
    for (Method& method : schema.methods) {
        method.mode = Mode::plain;
        for (std::size_t leaf = 0; leaf < leaves; ++leaf)
            method.inputs.push_back(
                static_cast<std::uint32_t>(schema.relations[method.relation].columns.size() + leaf));
    }
    for (Relation& relation : schema.relations)
        relation.columns.insert(relation.columns.end(), leaves, {"branch", Schema::boolType});
    for (Fact& fact : schema.facts)
        fact.row.insert(fact.row.end(), leaves, Schema::trueConstant);
    schema.known.clear();
    return schema;
}

FormulaId Flattening::addNames(Schema& schema) {
    Relation names{"Names"};
    Method bindNames{"names", RelationId(schema.relations.size())};
    Atom row{Atom::Kind::post, bindNames.relation.index};
    for (const Name& name : sketch_.names()) {
        const auto position = static_cast<std::uint32_t>(names.columns.size());
        names.columns.push_back({"name", name.type});
        bindNames.inputs.push_back(position);
        row.arguments.push_back({position, Term::parameter(position)});
        problem_.parameters.push_back({name.type, "name"});
    }
    schema.relations.add(std::move(names));
    schema.methods.add(std::move(bindNames));
    return problem_.formulas.make(Sentence{{Conjunction{.atoms = {std::move(row)}}}});
}

/// A free step is on the branches of the leaves below it. The fresh values of a challenge are not there before it.
FormulaId Flattening::frameOf(NodeId node) {
    const Schema& schema = sketch_.schema();
    std::vector<Conjunction> alternatives;
    if (const std::optional<Challenge>& challenge = sketch_.nodes()[node].challenge) {
        for (const ConstantId fresh : challenge->fresh)
            for (const RelationId relation : schema.relations.ids())
                for (std::uint32_t position = 0; position < schema.relations[relation].columns.size(); ++position)
                    if (schema.typeOf({relation, position}) == schema.constants[fresh].type)
                        alternatives.push_back(
                            {.atoms = {{Atom::Kind::pre, relation.index, {{position, Term::constant(fresh)}}}}});
        return problem_.formulas.negation(translate(node, std::move(alternatives)));
    }
    const Place& place = places_[node];
    for (const MethodId method : schema.methods.ids()) {
        Atom access{Atom::Kind::bind, method.index};
        for (std::size_t leaf = 0; leaf < places_[Sketch::root].leaves; ++leaf)
            access.arguments.push_back({static_cast<std::uint32_t>(schema.methods[method].inputs.size() + leaf),
                                        constantFor(leaf >= place.firstLeaf && leaf < place.firstLeaf + place.leaves)});
        alternatives.push_back({.atoms = {std::move(access)}});
    }
    return at(place.step, problem_.formulas.make(Sentence{std::move(alternatives)}));
}

FormulaId Flattening::matchOf(std::size_t name) {
    const auto [type, node, sentence] = sketch_.names()[name];
    std::vector<Conjunction> alternatives = sketch_.nodes()[node].named.at(sentence).alternatives;
    std::erase_if(alternatives, [&](const Conjunction& alternative) {
        bool mentions = false;
        forEachTerm(alternative, [&](Term term) { mentions |= term == Term::parameter(name); });
        return !mentions;
    });
    return translate(node, std::move(alternatives));
}

void Flattening::translate(NodeId node) {
    for (const FormulaId obligation : sketch_.nodes()[node].obligations)
        met_[node][obligation] = translate(node, obligation);
}

FormulaId Flattening::translate(NodeId node, FormulaId obligation) {
    const Formulas& source = sketch_.formulas();
    const Formula& formula = source[obligation];
    std::vector<FormulaId> parts;
    budget_.poll();
    switch (formula.op) {
    case Operator::sentence: {
        const auto& named = sketch_.nodes()[node].named;
        return translate(node, (named.empty() ? source.sentence(obligation) : named.at(obligation)).alternatives);
    }
    case Operator::negation:
        return problem_.formulas.negation(translate(node, source.sentence(formula.operands.front()).alternatives));
    case Operator::someNext:
    case Operator::everyNext:
        for (const NodeId child : sketch_.successors(node, obligation))
            parts.push_back(met(child, formula.operands.front()));
        return problem_.formulas.make(Operator::conjunction, std::move(parts));
    default:
        for (const FormulaId operand : formula.operands)
            parts.push_back(met(node, operand));
        return problem_.formulas.make(formula.op, std::move(parts));
    }
}

FormulaId Flattening::translate(NodeId node, std::vector<Conjunction> alternatives) {
    Sentence sentence;
    for (Conjunction& alternative : alternatives)
        for (Conjunction& conjunction : regressed(sketch_, node, std::move(alternative), budget_)) {
            lease_.grow(bytesPerItem * (1 + conjunction.atoms.size()));
            for (Atom& atom : conjunction.atoms)
                if (!atom.isBind()) {
                    const std::size_t width = sketch_.schema().relations[atom.relation()].columns.size();
                    atom.arguments.push_back(
                        {static_cast<std::uint32_t>(width + places_[node].firstLeaf), constantFor(true)});
                }
            if (std::optional<Conjunction> normal = normalised(std::move(conjunction)))
                sentence.alternatives.push_back(std::move(*normal));
        }
    return at(places_[node].step, problem_.formulas.make(std::move(sentence)));
}

FormulaId Flattening::at(std::size_t step, FormulaId formula) {
    budget_.poll(step);
    const std::size_t before = problem_.formulas.size();
    for (; step > 0; --step)
        formula = problem_.formulas.make(Operator::next, {formula});
    lease_.grow(bytesPerItem * (problem_.formulas.size() - before));
    return formula;
}

} // namespace accltl::branching
