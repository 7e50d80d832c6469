#include "language/check_builder.h"

#include "language/formula_builder.h"
#include "language/sentence_builder.h"
#include "support/joined.h"

#include <unordered_set>

namespace accltl::language {
namespace {

bool hasOneInitialState(Context& context, const Declaration& declaration, const AutomatonSyntax& syntax) {
    if (syntax.initial.empty())
        context.diagnostics.error(
            declaration.name.place,
            Message::tr("The automaton %1 has no initial state. Name one, as in “initial s0”.", declaration.name.text));
    else if (syntax.initial.size() > 1)
        context.diagnostics.error(syntax.initial[1].place,
                                  Message::tr("An automaton has only one initial state, and this one has “%1” already.",
                                              syntax.initial.front().text));
    return syntax.initial.size() == 1;
}

bool setAccess(Context& context, Check& check, Expression& access) {
    Node& atom = access.nodes.front();
    atom.subject = context.names.use(SymbolKind::method, atom.name);
    atom.moment = Atom::Kind::bind;
    bool constant = true;
    for (const TermSyntax& term : access.terms)
        if (term.kind == TermSyntax::Kind::variable) {
            context.diagnostics.error(term.written.place,
                                      Message::tr("The binding of “relevant” cannot have a variable. Write “_” for any "
                                                  "value, or \"%1\" for a string.",
                                                  term.written.text));
            constant = false;
        }
    std::optional<Sentence> sentence = constant ? buildSentence(context, access, access.nodes) : std::nullopt;
    if (!sentence)
        return false;
    check.method = MethodId(*context.names.meaning(*atom.subject).index);
    check.formula = context.specification.formulas.make(std::move(*sentence));
    return true;
}

template <class Key>
bool setSubject(Context& context, Key& field, SymbolKind kind, const Name& name) {
    const std::optional<Key> found = context.names.useAs<Key>(kind, name);
    field = found.value_or(Key());
    return found.has_value();
}

std::string headTypes(const Context& context, const Query& query) {
    const auto typeName = [&](const Variable& variable) { return context.schema.types[variable.type].name; };
    return "(" + joined(query.head, ", ", typeName) + ")";
}

bool setContainment(Context& context, Check& check, const std::vector<Name>& names) {
    const bool hasFirst = setSubject(context, check.query, SymbolKind::query, names.front());
    if (!setSubject(context, check.container, SymbolKind::query, names.back()) || !hasFirst)
        return false;
    const Query& first = context.specification.queries[check.query];
    const Query& second = context.specification.queries[check.container];
    if (first.head == second.head)
        return true;
    context.diagnostics.error(
        names.back().place,
        Message::tr("The answers of %1 have the types %2, but those of %3 have the types %4. Give "
                    "both queries the same head.",
                    first.name, headTypes(context, first), second.name, headTypes(context, second)));
    return false;
}

bool setAnswerable(Context& context, Check& check, const Name& name) {
    if (!setSubject(context, check.query, SymbolKind::query, name))
        return false;
    if (!context.names.meaning(*context.names.find(SymbolKind::query, name.text)).traits.inequality)
        return true;
    context.diagnostics.error(
        name.place,
        Message::tr("“answerable” cannot judge a query with “!=”, and %1 has one. Remove the “!=”.", name.text));
    return false;
}

bool setQuestion(Context& context, Check& check, CheckSyntax& syntax) {
    switch (check.kind) {
    case CheckKind::nonempty:
        return setSubject(context, check.automaton, SymbolKind::automaton, syntax.subjects.front());
    case CheckKind::contained:
        return setContainment(context, check, syntax.subjects);
    case CheckKind::answerable:
        return setAnswerable(context, check, syntax.subjects.front());
    case CheckKind::relevant: {
        const bool hasAccess = setAccess(context, check, syntax.formula);
        return setSubject(context, check.query, SymbolKind::query, syntax.subjects.front()) && hasAccess;
    }
    default: {
        const std::optional<FormulaId> formula =
            buildFormula(context, syntax.formula, check.kind == CheckKind::possible ? Logic::branching : Logic::linear);
        check.formula = formula.value_or(Formulas::truth);
        return formula.has_value();
    }
    }
}

} // namespace

void addAutomaton(Context& context, const Declaration& declaration, AutomatonSyntax& syntax) {
    Automaton automaton{.name = std::string(declaration.name.text), .place = declaration.place};
    std::unordered_map<std::string_view, std::uint32_t> states;
    const auto stateNamed = [&](const Name& name) {
        const auto [entry, added] = states.try_emplace(name.text, states.size());
        if (added)
            automaton.states.push_back({std::string(name.text)});
        return entry->second;
    };
    bool sound = hasOneInitialState(context, declaration, syntax);
    for (const Name& name : syntax.initial)
        automaton.initial = stateNamed(name);
    for (AutomatonSyntax::Transition& transition : syntax.transitions) {
        const std::optional<FormulaId> guard = buildFormula(context, transition.guard, Logic::guard);
        sound = sound && guard;
        automaton.transitions.push_back(
            {stateNamed(transition.source), stateNamed(transition.target), guard.value_or(Formulas::truth)});
    }
    for (const Name& name : syntax.accepting) {
        if (!states.contains(name.text))
            context.diagnostics.warn(name.place, Message::tr("No transition has the state “%1”.", name.text));
        const std::uint32_t state = stateNamed(name);
        automaton.states[state].accepting = true;
    }
    if (syntax.accepting.empty())
        context.diagnostics.warn(
            declaration.name.place,
            Message::tr("The automaton %1 has no accepting state, so it accepts nothing.", automaton.name));
    if (sound)
        context.names.meaning(declaration.symbol).index =
            context.specification.automata.add(std::move(automaton)).index;
}

void addCheck(Context& context, const Declaration& declaration, CheckSyntax& syntax) {
    Check check{.name = std::string(declaration.name.text),
                .kind = syntax.kind,
                .grounded = syntax.grounded,
                .expected = syntax.expected,
                .place = declaration.place};
    bool sound = setQuestion(context, check, syntax);
    std::unordered_set<ConstraintId> lifted;
    for (const Name& name : syntax.without) {
        const std::optional<ConstraintId> constraint = context.names.useAs<ConstraintId>(SymbolKind::constraint, name);
        sound = sound && constraint;
        if (constraint && lifted.insert(*constraint).second)
            check.without.push_back(*constraint);
    }
    if (sound)
        context.specification.checks.add(std::move(check));
}

} // namespace accltl::language
