#include "automata/wording.h"

#include "support/sorted.h"

namespace accltl {
namespace {

constexpr std::size_t longestText = 600;
constexpr std::size_t largestNamedUnion = 1000;

} // namespace

Wording::Wording(AAutomaton& automaton)
    : automaton_(automaton),
      schema_(*automaton.problem().schema), options_{.parameters = automaton.problem().parameters,
                                                     .longest = longestText},
      formulas_(automaton.formulas()), readable_(formulas_.size()) {
    findNamedUnions();
    restoreShorthands();
}

void Wording::restoreShorthands() {
    for (const FormulaId id : formulas_.below(automaton_.roots())) {
        Formula formula = formulas_[id];
        for (FormulaId& operand : formula.operands)
            operand = readable_[operand];
        if (formula.op == Operator::until && formula.operands.front() == Formulas::truth)
            formula = {Operator::eventually, {formula.operands.back()}};
        if (formula.op == Operator::release && formula.operands.front() == Formulas::falsity)
            formula = {Operator::always, {formula.operands.back()}};
        readable_[id] = formula.op == Operator::sentence ? id : formulas_.make(formula.op, formula.operands);
    }
}

void Wording::findNamedUnions() {
    const Formulas& formulas = automaton_.problem().formulas;
    std::unordered_map<FormulaId, std::vector<ConjunctionId>> unions;
    for (const FormulaId id : formulas.below(rootsOf(automaton_.problem()))) {
        const Formula& formula = formulas[id];
        std::vector<ConjunctionId> alternatives;
        if (formula.op == Operator::sentence)
            for (const Conjunction& query : formulas.sentence(id).alternatives)
                alternatives.push_back(automaton_.guards().conjunctions().intern(query));
        if (formula.op == Operator::disjunction &&
            std::ranges::all_of(formula.operands, [&](FormulaId operand) { return unions.contains(operand); }))
            for (const FormulaId operand : formula.operands)
                std::ranges::copy(unions[operand], std::back_inserter(alternatives));
        sortUnique(alternatives);
        if (alternatives.empty() || alternatives.size() > largestNamedUnion)
            continue;
        if (const std::string* name = formulas.name(id))
            unions_.push_back({*name, alternatives});
        unions[id] = std::move(alternatives);
    }
    std::ranges::stable_sort(unions_, std::greater(),
                             [](const NamedUnion& named) { return named.alternatives.size(); });
}

std::string Wording::nameOf(StateId state) {
    std::string& name = names_[state];
    if (name.empty()) {
        const std::optional<Automaton>& written = automaton_.problem().automaton;
        const std::size_t copy = copies_[automaton_[state].written]++;
        if (written)
            name = written->states[automaton_[state].written].name + (copy == 0 ? "" : "." + std::to_string(copy));
        else
            name = "q" + std::to_string(copy);
    }
    return name;
}

std::vector<std::string> Wording::obligationsOf(StateId state) const {
    std::vector<std::string> texts;
    for (const FormulaId obligation : automaton_[state].obligations)
        texts.push_back(print(schema_, formulas_, readable_[obligation], options_));
    return texts;
}

std::vector<MethodId> Wording::methodsOf(const Guard& guard) const {
    return guard.methods.size() == schema_.methods.size() ? std::vector<MethodId>{} : guard.methods;
}

std::vector<std::string> Wording::conjunctsOf(const Guard& guard) const {
    std::vector<std::string> conjuncts;
    Atom inputs{Atom::Kind::bind, guard.methods.front().index};
    std::vector<ConjunctionId> negated;
    for (const Demand& demand : guard.demands) {
        if (demand.kind == Demand::Kind::input)
            inputs.arguments.push_back({demand.slot, Term::constant(ConstantId(demand.value))});
        else if (demand.negated())
            negated.emplace_back(demand.subject);
        else
            conjuncts.push_back(conjunctOf(ConjunctionId(demand.subject)));
    }
    if (!inputs.arguments.empty())
        conjuncts.insert(conjuncts.begin(), print(schema_, inputs, {}, options_));
    for (const NamedUnion& named : unions_)
        if (std::ranges::includes(negated, named.alternatives)) {
            conjuncts.push_back("!" + named.name);
            std::erase_if(negated,
                          [&](ConjunctionId query) { return std::ranges::binary_search(named.alternatives, query); });
        }
    for (const ConjunctionId query : negated)
        conjuncts.push_back("!" + conjunctOf(query));
    return conjuncts;
}

std::string Wording::conjunctOf(ConjunctionId query) const {
    for (const NamedUnion& named : unions_)
        if (named.alternatives == std::vector{query})
            return named.name;
    const Conjunction& parts = automaton_.guards().conjunctions()[query];
    const bool atomic =
        parts.atoms.size() == 1 && parts.variables.empty() && parts.equalities.empty() && parts.inequalities.empty();
    return atomic ? textOf(query) : "(" + textOf(query) + ")";
}

std::string Wording::textOf(ConjunctionId query) const {
    return print(schema_, automaton_.guards().conjunctions()[query], options_);
}

std::string Wording::textOf(const AEdge& edge) {
    const Guard& guard = automaton_.guards()[edge.guard];
    std::string methods;
    for (const MethodId method : methodsOf(guard)) {
        if (methods.size() > longestText) {
            methods += " | …";
            break;
        }
        methods += (methods.empty() ? "IsBind_" : " | IsBind_") + schema_.methods[method].name;
    }
    const std::vector<std::string> conjuncts = conjunctsOf(guard);
    std::string text =
        guard.methods.size() > 1 && !methods.empty() && !conjuncts.empty() ? "(" + methods + ")" : methods;
    if (!conjuncts.empty() && conjuncts.front().starts_with(methods + "("))
        text.clear();
    for (const std::string& conjunct : conjuncts)
        text += (text.empty() ? "" : " & ") + conjunct;
    const std::string source = nameOf(edge.source);
    return source + " -> " + nameOf(edge.target) + ": " + (text.empty() ? "true" : text);
}

} // namespace accltl
