#include "stages/listing.h"

#include "language/printer.h"

#include <algorithm>

namespace accltl {
namespace {

void appendItem(std::string& list, const std::string& item) {
    list += (list.empty() ? "" : ", ") + item;
}

std::string bracketed(const std::string& list) {
    return list.empty() ? list : "(" + list + ")";
}

} // namespace

std::string Listing::textOf(const datalog::Rule& rule) const {
    std::string body;
    for (const datalog::Literal& literal : rule.body)
        appendItem(body, textOf(literal));
    // The other facts are bookkeeping for the patterns, and follow from these.
    for (const datalog::Fact& fact : rule.facts)
        if (const Trace trace = Trace::of(fact.relation);
            trace.kind == Trace::Kind::row || trace.kind == Trace::Kind::called || trace.kind == Trace::Kind::differ)
            appendItem(body, nameOf(trace) + "@" + std::to_string(fact.tag) + textOf(fact.tuple));
    for (const datalog::Equality& pair : rule.equalities)
        appendItem(body, textOf(pair.left) + " = " + textOf(pair.right));
    return textOf(rule.head) + (body.empty() ? "." : " :- " + body + ".");
}

std::string Listing::textOf(const datalog::Pattern& pattern) const {
    std::string atoms;
    for (const datalog::Pattern::Atom& atom : pattern.atoms)
        appendItem(atoms, textOf(atom));
    return atoms;
}

std::string Listing::textOf(datalog::Symbol symbol) const {
    const std::size_t index = symbol.index();
    if (symbol.isVariable())
        return "x" + std::to_string(index + 1);
    if (symbol.isConstant())
        return index < schema_.constants.size() ? print(schema_.constants[ConstantId(index)])
                                                : schema_.methods[MethodId(index - schema_.constants.size())].name;
    if (index < catalogue_.problem.parameters.size())
        return "$" + catalogue_.problem.parameters[index].name;
    const auto step = std::ranges::upper_bound(rules_.steps, index, {}, &StepGlobals::method) - 1;
    const std::string tag = std::to_string(stepTag(static_cast<std::size_t>(step - rules_.steps.begin())));
    if (index == step->method)
        return "$method" + tag;
    return "$input" + tag + "." + std::to_string(index - std::ranges::upper_bound(step->bindings, index)[-1] + 1);
}

std::string Listing::textOf(const datalog::Tuple& tuple) const {
    std::string list;
    for (const datalog::Symbol symbol : tuple)
        appendItem(list, textOf(symbol));
    return bracketed(list);
}

std::string Listing::textOf(const datalog::Literal& literal) const {
    const Derived& derived = rules_.predicates[literal.predicate];
    const std::string tag = "_" + std::to_string(derived.tag);
    const auto ofMethod = [&] {
        return tag + " " + schema_.methods[MethodId(derived.subject)].name + textOf(literal.tuple);
    };
    switch (derived.kind) {
    case Derived::Kind::goal:
        return derived.tag == 0 ? "Goal" : "Goal" + tag;
    case Derived::Kind::step:
        return "Step" + tag;
    case Derived::Kind::access:
        return "Access" + ofMethod();
    case Derived::Kind::response:
        return "After" + ofMethod();
    case Derived::Kind::used:
        return "Used" + ofMethod();
    case Derived::Kind::known:
        return "Known" + tag + " " + schema_.types[TypeId(derived.subject)].name + textOf(literal.tuple);
    case Derived::Kind::fed:
        return "Fed" + tag + " " + nameOfFlow(derived.subject) + textOf(literal.tuple);
    case Derived::Kind::view:
        break;
    }
    std::vector<datalog::Pattern::Cell> cells;
    for (std::size_t i = 0; i < literal.tuple.size(); ++i)
        cells.push_back({derived.positions[i], literal.tuple[i]});
    const RelationId relation(derived.subject);
    return "View" + tag + " " + schema_.relations[relation].name + columnsOf(relation, cells);
}

std::string Listing::textOf(const datalog::Pattern::Atom& atom) const {
    const Trace trace = Trace::of(atom.relation);
    std::string text = nameOf(trace) + "@" + std::to_string(atom.earliest);
    if (atom.latest != atom.earliest)
        text += ".." + (atom.latest == datalog::none ? "" : std::to_string(atom.latest));
    if (trace.kind == Trace::Kind::row)
        return text + columnsOf(RelationId(trace.subject), atom.cells);
    if (trace.kind == Trace::Kind::returned)
        return text + columnsOf(schema_.methods[MethodId(trace.subject)].relation, atom.cells);
    datalog::Tuple tuple;
    for (const datalog::Pattern::Cell& cell : atom.cells)
        tuple.push_back(cell.symbol);
    return text + textOf(tuple);
}

std::string Listing::nameOf(Trace trace) const {
    const auto method = [&] { return schema_.methods[MethodId(trace.subject)].name; };
    switch (trace.kind) {
    case Trace::Kind::row:
        return schema_.relations[RelationId(trace.subject)].name;
    case Trace::Kind::returned:
        return "Returned " + method();
    case Trace::Kind::called:
        return "IsBind_" + method();
    case Trace::Kind::unlocked:
        return "Unlocked " + method();
    case Trace::Kind::known:
        return "Known " + schema_.types[TypeId(trace.subject)].name;
    case Trace::Kind::fed:
        return "Fed " + nameOfFlow(trace.subject);
    case Trace::Kind::differ:
        return "Differ";
    case Trace::Kind::equal:
        return "Answer $" + catalogue_.problem.parameters[trace.subject].name;
    default:
        return "EdgeTaken";
    }
}

std::string Listing::nameOfFlow(std::uint32_t flow) const {
    const Flow& fed = catalogue_.problem.flows[flow];
    return schema_.methods[fed.method].name + "." + schema_.input(fed.method, fed.slot).name;
}

std::string Listing::columnsOf(RelationId relation, const std::vector<datalog::Pattern::Cell>& cells) const {
    std::string list;
    for (const datalog::Pattern::Cell& cell : cells)
        appendItem(list, schema_.relations[relation].columns[cell.position].name + ": " + textOf(cell.symbol));
    return bracketed(list);
}

} // namespace accltl
