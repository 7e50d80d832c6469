#include "language/printer.h"

#include "language/unicode.h"
#include "language/writer.h"
#include "support/joined.h"

namespace accltl {
namespace {

std::string columnList(const Relation& relation, const std::vector<std::uint32_t>& positions) {
    return joined(positions, ", ", [&](std::uint32_t position) { return relation.columns[position].name; });
}

std::string columnList(const Schema& schema, const std::vector<ColumnRef>& columns) {
    return joined(columns, ", ", [&](ColumnRef column) {
        const Relation& relation = schema.relations[column.relation];
        return relation.name + "." + relation.columns[column.position].name;
    });
}

std::string constantList(const Schema& schema, const std::vector<ConstantId>& constants) {
    return joined(constants, ", ", [&](ConstantId id) { return print(schema.constants[id]); });
}

struct RulePrinter {
    const Specification& specification;
    const Schema& schema;
    const PrintOptions& options;

    std::string operator()(FormulaId formula) const { return print(schema, specification.formulas, formula, options); }
    std::string operator()(const Disjointness& rule) const { return "disjoint " + columnList(schema, rule.columns); }
    std::string operator()(const Order& rule) const {
        return "order " + schema.methods[rule.first].name + " before " + schema.methods[rule.later].name;
    }
    std::string operator()(const Flow& rule) const {
        return "flow " + schema.methods[rule.method].name + "." + schema.input(rule.method, rule.slot).name + " from " +
               columnList(schema, rule.sources);
    }
    std::string operator()(const FunctionalDependency& rule) const {
        const Relation& relation = schema.relations[rule.relation];
        const std::string left = columnList(relation, rule.left);
        if (rule.left.size() + rule.right.size() == relation.columns.size())
            return "key " + relation.name + "(" + left + ")";
        return "fd " + relation.name + ": " + left + (left.empty() ? "-> " : " -> ") +
               (rule.right.empty() ? left : columnList(relation, rule.right));
    }
};

std::optional<ColumnRef> someColumnOf(const Schema& schema, TypeId type) {
    for (const RelationId relation : schema.relations.ids())
        for (std::uint32_t position = 0; position < schema.relations[relation].columns.size(); ++position)
            if (schema.typeOf({relation, position}) == type)
                return ColumnRef{relation, position};
    return std::nullopt;
}

/// Normalising can take a head variable out of every atom, as in `Q(x) = R(x) & x = "a"`, but only an atom can give it
/// its type. These atoms do that, in an alternative that never holds.
Conjunction typingAtoms(const Schema& schema, const Query& query) {
    std::vector<bool> typed(query.head.size());
    for (const Conjunction& alternative : query.body.alternatives)
        for (const Atom& atom : alternative.atoms)
            for (const Argument& argument : atom.arguments)
                if (argument.term.isParameter())
                    typed[argument.term.index] = true;
    Conjunction typing;
    for (std::size_t i = 0; i < typed.size(); ++i)
        if (const auto column = typed[i] ? std::nullopt : someColumnOf(schema, query.head[i].type))
            typing.atoms.push_back(
                {Atom::Kind::post, column->relation.index, {{column->position, Term::parameter(i)}}});
    return typing;
}

std::string subjectOfCheck(const Specification& specification, const Check& check, const PrintOptions& options) {
    const Schema& schema = *specification.schema;
    switch (check.kind) {
    case CheckKind::nonempty:
        return specification.automata[check.automaton].name;
    case CheckKind::answerable:
        return specification.queries[check.query].name;
    case CheckKind::contained:
        return specification.queries[check.query].name + " in " + specification.queries[check.container].name;
    case CheckKind::relevant:
        return printDefinition(schema, specification.formulas, check.formula).substr(language::bindPrefix.size()) +
               " to " + specification.queries[check.query].name;
    default:
        return print(schema, specification.formulas, check.formula, options);
    }
}

/// Lines, with an empty one between groups.
class Page {
public:
    template <class Items, class Printer>
    void group(const Items& items, Printer line) {
        bool first = true;
        for (const auto& item : items)
            text_.append(std::exchange(first, false) && !text_.empty() ? "\n" : "").append(line(item)).append("\n");
    }
    std::string text() && { return std::move(text_); }

private:
    std::string text_;
};

} // namespace

std::string declaration(const Schema& schema, const Type& type) {
    if (type.finite())
        return "enum " + type.name + " { " + constantList(schema, type.values) + " }";
    return "type " + type.name + (type.notation == Notation::integer ? ": int" : "");
}

std::string declaration(const Schema& schema, const Relation& relation) {
    const auto typed = [&](const Column& column) {
        return column.type == Schema::stringType ? column.name : column.name + ": " + schema.types[column.type].name;
    };
    return "relation " + relation.name + "(" + joined(relation.columns, ", ", typed) + ")";
}

std::string declaration(const Schema& schema, const Method& method) {
    const Relation& relation = schema.relations[method.relation];
    const std::string mode = method.mode == Mode::exact        ? "exact "
                             : method.mode == Mode::idempotent ? "idempotent "
                                                               : "";
    return mode + "access " + method.name + " on " + relation.name + "(" + columnList(relation, method.inputs) + ")";
}

std::string declaration(const Schema& schema, const Fact& fact) {
    return "known " + schema.relations[fact.relation].name + "(" + constantList(schema, fact.row) + ")";
}

std::string declaration(const Schema& schema, const Value& known) {
    return "known " + schema.types[known.type].name + " " + print(known);
}

std::string declaration(const Schema& schema, const Query& query) {
    const PrintOptions options{.parameters = query.head, .inQuery = true};
    const std::string head = joined(query.head, ", ", [](const Variable& variable) { return variable.name; });
    std::string body = print(schema, query.body, options);
    if (const Conjunction typing = typingAtoms(schema, query); !typing.trivial())
        body = (query.body.alternatives.empty() ? "" : body + " | ") + print(schema, typing, options) + " & false";
    return "query " + query.name + (head.empty() ? "" : "(" + head + ")") + " = " + body;
}

std::string declaration(const Schema& schema, const Dependency& dependency) {
    const PrintOptions options{.inQuery = true};
    language::Writer writer(schema, options);
    writer.write("dependency " + dependency.name + ": ");
    writer.nameVariables(dependency.variables);
    writer.conjuncts({.atoms = dependency.body});
    writer.write(" -> ");
    writer.conjuncts({.atoms = dependency.head, .equalities = dependency.equalities});
    return std::move(writer).text();
}

std::string declaration(const Specification& specification, const Automaton& automaton) {
    std::string text = "automaton " + automaton.name + " {\n  initial " + automaton.states[automaton.initial].name;
    std::string_view separator = "\n  accepting ";
    for (const Automaton::State& state : automaton.states)
        if (state.accepting)
            text.append(std::exchange(separator, ", ")).append(state.name);
    for (const Automaton::Transition& transition : automaton.transitions)
        text += "\n  " + automaton.states[transition.source].name + " -> " + automaton.states[transition.target].name +
                " when " + print(*specification.schema, specification.formulas, transition.guard);
    return text + "\n}";
}

std::string printRule(const Specification& specification, const Constraint& constraint, const PrintOptions& options) {
    return unicode::shortened(std::visit(RulePrinter{specification, *specification.schema, options}, constraint.rule),
                              options.longest);
}

std::string declaration(const Specification& specification, const Constraint& constraint) {
    return "constraint " + constraint.name + ": " + printRule(specification, constraint);
}

std::string printQuestion(const Specification& specification, const Check& check, const PrintOptions& options) {
    std::string text = std::string(keyword(check.kind)) + " " + subjectOfCheck(specification, check, options);
    if (check.grounded)
        text += " grounded";
    if (!check.without.empty())
        text += " without " +
                joined(check.without, ", ", [&](ConstraintId id) { return specification.constraints[id].name; });
    return unicode::shortened(text, options.longest);
}

std::string declaration(const Specification& specification, const Check& check) {
    return "check " + check.name + ": " + printQuestion(specification, check) +
           (check.expected ? " expect " + std::string(keyword(*check.expected)) : "");
}

std::string print(const Specification& specification) {
    const Schema& schema = *specification.schema;
    const Formulas& formulas = specification.formulas;
    const auto ofSchema = [&](const auto& item) { return declaration(schema, item); };
    const auto ofSpecification = [&](const auto& item) { return declaration(specification, item); };
    std::vector<FormulaId> named;
    for (const FormulaId id : IdRange<FormulaId>(formulas.size()))
        if (formulas.name(id) != nullptr)
            named.push_back(id);

    Page page;
    page.group(std::span(schema.types.begin(), schema.types.end()).subspan(Schema::stringType.index + 1), ofSchema);
    page.group(schema.relations, ofSchema);
    page.group(schema.methods, ofSchema);
    page.group(schema.known, [&](ConstantId id) { return declaration(schema, schema.constants[id]); });
    page.group(schema.facts, ofSchema);
    page.group(specification.dependencies, ofSchema);
    page.group(specification.queries, ofSchema);
    page.group(named, [&](FormulaId id) {
        return "formula " + *formulas.name(id) + " = " + printDefinition(schema, formulas, id);
    });
    page.group(specification.automata, ofSpecification);
    page.group(specification.constraints, ofSpecification);
    page.group(specification.checks, ofSpecification);
    return std::move(page).text();
}

} // namespace accltl
