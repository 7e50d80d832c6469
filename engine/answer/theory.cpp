// Answerability as entailment. Take two copies of the schema: the hidden database, and a second one that holds the
// rows seen in it. Both obey the dependencies. An access copies a hidden row whose inputs are known, and makes its
// values known. The query is answerable if these rules turn each hidden answer into an answer of the second copy.

#include "answer/theory.h"

#include "answer/pruning.h"
#include "answer/reachability.h"
#include "support/sorted.h"

#include <algorithm>

namespace accltl::answering {
namespace {

/// Parameters become the variables that follow the conjunction's own.
Cell cellOf(Term term, std::size_t position = 0, std::size_t firstParameter = 0) {
    const std::size_t number = term.index + (term.isParameter() ? firstParameter : 0);
    return {static_cast<Number>(position), !term.isConstant(), static_cast<Number>(number)};
}

Goal goalOf(const Atom& atom, Number predicate, std::size_t firstParameter = 0) {
    Goal goal{.predicate = predicate};
    for (const Argument& argument : atom.arguments)
        goal.cells.push_back(cellOf(argument.term, argument.position, firstParameter));
    return goal;
}

std::vector<TypeId> typesOf(const std::vector<Variable>& variables) {
    std::vector<TypeId> types;
    types.reserve(variables.size());
    for (const Variable& variable : variables)
        types.push_back(variable.type);
    return types;
}

/// `offset` is the predicate of the first relation, in the copy of the schema that is to obey the dependency.
void addDependency(Theory& theory, const Dependency& dependency, Number offset) {
    Rule rule{.variables = typesOf(dependency.variables)};
    for (const Atom& atom : dependency.body)
        rule.body.push_back(goalOf(atom, offset + atom.subject));
    if (!dependency.equalities.empty()) {
        theory.rules.push_back(rule);
        for (const Comparison& equality : dependency.equalities)
            theory.rules.back().equalities.emplace_back(cellOf(equality.left), cellOf(equality.right));
    }
    for (const Atom& atom : dependency.head) {
        Goal goal{.predicate = offset + atom.subject};
        auto argument = atom.arguments.begin();
        for (const Column& column : theory.schema.relations[atom.relation()].columns) {
            const std::size_t position = goal.cells.size();
            const bool written = argument != atom.arguments.end() && argument->position == position;
            goal.cells.push_back(cellOf(written ? argument++->term : Term::variable(rule.variables.size()), position));
            if (!written)
                rule.variables.push_back(column.type);
        }
        rule.head.push_back(std::move(goal));
    }
    if (!rule.head.empty())
        theory.rules.push_back(std::move(rule));
}

Rule accessRule(const Theory& theory, MethodId id) {
    const Method& method = theory.schema.methods[id];
    Rule rule{.method = id};
    std::vector<Cell> row;
    for (const Column& column : theory.schema.relations[method.relation].columns) {
        row.push_back(cellOf(Term::variable(row.size()), row.size()));
        rule.variables.push_back(column.type);
    }
    rule.body.push_back({theory.hidden(method.relation), row});
    rule.head.push_back({theory.seen(method.relation), row});

    const auto know = [&](std::vector<Goal>& goals, Number column) {
        if (!theory.schema.finite(rule.variables[column]))
            goals.push_back({theory.known(rule.variables[column]), {cellOf(Term::variable(column))}});
    };
    for (const Number input : method.inputs)
        know(rule.body, input);
    for (Number column = 0; column < row.size(); ++column)
        know(rule.head, column);
    return rule;
}

Target targetOf(const Theory& theory, const Query& query, const Conjunction& alternative) {
    const std::size_t firstParameter = alternative.variables.size();
    Target target{.variables = typesOf(alternative.variables), .atoms = {Goal{.predicate = theory.answer()}}};
    std::vector<Cell>& answer = target.atoms.front().cells;
    for (const Variable& parameter : query.head) {
        answer.push_back(cellOf(Term::parameter(answer.size()), answer.size(), firstParameter));
        target.variables.push_back(parameter.type);
    }
    for (const Comparison& equality : alternative.equalities)
        answer[equality.left.index] = cellOf(equality.right, equality.left.index, firstParameter);
    for (const Atom& atom : alternative.atoms)
        target.atoms.push_back(goalOf(atom, theory.seen(atom.relation()), firstParameter));
    return target;
}

std::vector<Number> variablesOf(std::span<const Goal> goals) {
    std::vector<Number> variables;
    for (const Goal& goal : goals)
        for (const Cell& cell : goal.cells)
            if (cell.isVariable)
                variables.push_back(cell.number);
    sortUnique(variables);
    return variables;
}

/// The atom of the body whose match settles every position of the others.
std::optional<std::size_t> guardOf(const Theory& theory, const Rule& rule) {
    const std::size_t variables = variablesOf(rule.body).size();
    const auto partial = [&](const Goal& goal) {
        const std::size_t relations = theory.schema.relations.size();
        return goal.predicate < 2 * relations &&
               goal.cells.size() < theory.schema.relations[RelationId(goal.predicate % relations)].columns.size();
    };
    const auto partials = std::ranges::count_if(rule.body, partial);
    for (std::size_t atom = 0; atom < rule.body.size(); ++atom)
        if (partials == (partial(rule.body[atom]) ? 1 : 0) && variablesOf({&rule.body[atom], 1}).size() == variables)
            return atom;
    return std::nullopt;
}

void indexRule(Theory& theory, Number index) {
    Rule& rule = theory.rules[index];
    const std::vector<Number> bound = variablesOf(rule.body);
    for (const Number variable : variablesOf(rule.head))
        (std::ranges::binary_search(bound, variable) ? rule.frontier : rule.invented).push_back(variable);
    theory.invents |= !rule.invented.empty();

    const std::optional<std::size_t> guard = guardOf(theory, rule);
    theory.guarded &= guard.has_value();
    for (Number atom = 0; atom < rule.body.size(); ++atom) {
        Predicate& predicate = theory.predicates[rule.body[atom].predicate];
        predicate.uses.push_back({index, atom});
        predicate.side |= guard != atom;
    }

    const auto mention = [&](const Cell& cell) {
        if (!cell.isVariable)
            theory.mentioned[ConstantId(cell.number)] = true;
    };
    for (const auto* goals : {&rule.body, &rule.head})
        for (const Goal& goal : *goals)
            std::ranges::for_each(goal.cells, mention);
    for (const auto& equality : rule.equalities) {
        mention(equality.first);
        mention(equality.second);
    }
}

} // namespace

Question questionOf(const Schema& schema, const std::vector<Dependency>& dependencies, const Query& query) {
    Question question{schema, dependencies, query};
    for (const MethodId method : schema.methods.ids())
        question.methods.push_back(method);
    return question;
}

Theory theoryOf(const Question& question, Budget& budget) {
    const Schema& schema = question.schema;
    Theory theory{.schema = schema,
                  .given = schema.knownWith(constantsOf(question.query.body)),
                  .mentioned = Table<ConstantId, bool>(schema.constants.size())};
    theory.predicates.resize(theory.answer() + 1);
    theory.predicates[theory.answer()].side = true;
    for (const Type& type : schema.types)
        for (const ConstantId value : type.values)
            theory.mentioned[value] = true;

    for (const Conjunction& alternative : question.query.body.alternatives) {
        budget.poll(alternative.atoms.size());
        theory.targets.push_back(targetOf(theory, question.query, alternative));
    }
    for (const MethodId method : question.methods) {
        budget.poll();
        theory.rules.push_back(accessRule(theory, method));
    }
    for (const Dependency& dependency : question.dependencies) {
        budget.poll(2);
        addDependency(theory, dependency, theory.hidden(RelationId(0)));
        addDependency(theory, dependency, theory.seen(RelationId(0)));
    }

    dropIdleRules(theory, budget);
    for (Number rule = 0; rule < theory.rules.size(); ++rule)
        indexRule(theory, rule);
    findTestedPositions(theory, budget);
    return theory;
}

} // namespace accltl::answering
