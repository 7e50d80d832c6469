#include "stages/rule_parts.h"

#include <algorithm>
#include <numeric>

namespace accltl {

using datalog::Number;
using datalog::Rule;
using datalog::Symbol;
using datalog::Tuple;

namespace {

constexpr Number weightOfRow = 1;
constexpr Number weightOfAccess = 3;

/// The relational atoms, each as closely joined to those before it as can be, which keeps the partial joins few.
std::vector<const Atom*> inJoinOrder(const Conjunction& query, Budget& budget) {
    std::vector<const Atom*> atoms;
    for (const Atom& atom : query.atoms)
        if (!atom.isBind())
            atoms.push_back(&atom);
    std::vector<bool> seen(query.variables.size());
    const auto joins = [&](const Atom* atom) {
        return std::ranges::count_if(
            atom->arguments, [&](const Argument& given) { return given.term.isVariable() && seen[given.term.index]; });
    };
    for (auto next = atoms.begin(); next != atoms.end(); ++next) {
        budget.poll(1 + atoms.size() / 32);
        const auto best = std::ranges::max_element(next, atoms.end(), {}, joins);
        std::rotate(next, best, best + 1);
        for (const Argument& argument : (*next)->arguments)
            if (argument.term.isVariable())
                seen[argument.term.index] = true;
    }
    return atoms;
}

/// The steps of a loop phase see each other's rows.
Tag before(Tag tag) {
    return isLoop(tag) ? tag : tag - 1;
}

} // namespace

std::size_t RuleParts::DerivedHash::operator()(const Derived& derived) const {
    const std::size_t place = mixHash(SequenceHash{}(derived.positions), std::size_t{derived.subject} << 8U);
    return mixHash(place, std::size_t{derived.tag} * 8 + static_cast<std::size_t>(derived.kind));
}

RuleParts::RuleParts(Rules& rules, const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue,
                     Budget& budget)
    : rules_(rules), skeleton_(skeleton), guards_(guards), catalogue_(catalogue), schema_(catalogue.schema),
      budget_(budget) {
    declareSymbols();
}

void RuleParts::declareSymbols() {
    datalog::Program& program = rules_.program;
    program.constantCount = static_cast<Number>(schema_.constants.size() + schema_.methods.size());
    for (const Type& type : schema_.types) {
        program.domains.emplace_back(type.values.size());
        std::ranges::transform(type.values, program.domains.back().begin(), &ConstantId::index);
    }
    const auto nextGlobal = [&] { return static_cast<Number>(program.globalSorts.size()); };
    for (const Variable& parameter : catalogue_.problem.parameters)
        program.globalSorts.push_back(parameter.type.index);
    for (std::size_t stage = 0; stage < skeleton_.size(); ++stage) {
        const Guard& step = guards_[skeleton_[stage].step];
        budget_.poll(1 + step.methods.size() / 16);
        if (step.role == Role::pivot)
            rules_.pivot = stepTag(stage);
        rules_.steps.push_back({nextGlobal()});
        program.globalSorts.push_back(Schema::intType.index);
        for (const MethodId method : step.methods) {
            rules_.steps.back().bindings.push_back(nextGlobal());
            for (std::size_t slot = 0; slot < schema_.methods[method].inputs.size(); ++slot)
                program.globalSorts.push_back(schema_.input(method, slot).type.index);
        }
    }
}

Number RuleParts::predicateFor(Derived derived) {
    if (isLoop(derived.tag) && skeleton_[stageOf(derived.tag)].loops.empty())
        --derived.tag;
    const auto [entry, added] = numbers_.try_emplace(std::move(derived), rules_.predicates.size());
    if (added)
        rules_.predicates.push_back(entry->first);
    return entry->second;
}

void RuleParts::require(Rule& rule, Derived derived, Tuple tuple) {
    rule.body.push_back({predicateFor(std::move(derived)), std::move(tuple)});
}

void RuleParts::requireAccess(Rule& rule, Tag tag, MethodId method, const Tuple& binding) {
    if (isLoop(tag))
        return require(rule, {Kind::access, tag, method.index}, binding);
    // The goal derives the access itself, so here it is enough that it can be made at all.
    rule.precondition = predicateFor({Kind::access, tag, method.index});
    chooseMethod(rule, tag, method);
    const Tuple shared = bindingOfStep(tag, method);
    for (std::size_t slot = 0; slot < binding.size(); ++slot)
        rule.equalities.push_back({binding[slot], shared[slot]});
}

void RuleParts::chooseMethod(Rule& rule, Tag tag, MethodId method) const {
    if (guards_[skeleton_[stageOf(tag)].step].methods.size() > 1)
        rule.equalities.push_back({Symbol::global(rules_.steps[stageOf(tag)].method),
                                   Symbol::constant(schema_.constants.size() + method.index)});
}

void RuleParts::requirePositive(Rule& rule, Tag tag, const Guard& guard, MethodId method, const Tuple& binding) {
    const Conjunction& positive = *guard.positive;
    for (const Comparison& pair : positive.equalities)
        rule.equalities.push_back({symbolOf(pair.left), symbolOf(pair.right)});
    for (const Comparison& pair : positive.inequalities)
        leave(rule, {Trace::Kind::differ}, tag, {symbolOf(pair.left), symbolOf(pair.right)});
    for (const Atom& atom : positive.atoms)
        if (atom.isBind())
            for (const Argument& input : atom.arguments)
                rule.equalities.push_back({binding[input.position], symbolOf(input.term)});
    for (const Atom* atom : inJoinOrder(positive, budget_)) {
        const bool after = atom->kind == Atom::Kind::post;
        const bool maybeOwn = after && isLoop(tag) && atom->relation() == schema_.methods[method].relation;
        Derived needed = maybeOwn ? Derived{Kind::response, tag, method.index}
                                  : Derived{Kind::view, after ? tag : before(tag), atom->subject};
        Tuple tuple = maybeOwn ? binding : Tuple{};
        for (const Argument& argument : atom->arguments) {
            needed.positions.push_back(argument.position);
            tuple.push_back(symbolOf(argument.term));
        }
        require(rule, std::move(needed), std::move(tuple));
    }
}

void RuleParts::call(Rule& rule, Tag tag, GuardId guard, MethodId method, const Tuple& binding) {
    for (std::size_t slot = 0; slot < binding.size(); ++slot)
        if (catalogue_.mustKnow(method, slot))
            require(rule, {Kind::known, before(tag), schema_.input(method, slot).type.index}, {binding[slot]});
    for (const std::uint32_t flow : catalogue_.flowsInto[method])
        require(rule, {Kind::fed, before(tag), flow}, {binding[catalogue_.problem.flows[flow].slot]});
    for (const MethodId first : catalogue_.predecessorsOf[method])
        require(rule, {Kind::used, before(tag), first.index});

    rule.weight += weightOfAccess;
    rules_.calls.push_back({tag, method, guards_[guard].role});
    leave(rule, {Trace::Kind::called, method.index}, tag, binding);
    leave(rule, {Trace::Kind::took, guard.index}, tag, {});
    if (guards_[guard].role == Role::unlocked)
        leave(rule, {Trace::Kind::unlocked, method.index}, tag, binding);
    for (const ConjunctionId negative : guards_[guard].negatives)
        if (const bool testsBinding = hasBind(guards_.conjunctions()[negative]); testsBinding || isLoop(tag))
            leave(rule, {Trace::Kind::negates, negative.index}, tag, testsBinding ? binding : Tuple{});
}

void RuleParts::returnRow(Rule& rule, Tag tag, MethodId method, const Tuple& row,
                          const std::vector<std::uint32_t>& read) const {
    rule.weight += weightOfRow;
    leave(rule, {Trace::Kind::returned, method.index}, tag, row);
    reveal(rule, tag, schema_.methods[method].relation, row, read);
}

void RuleParts::reveal(Rule& rule, Tag tag, RelationId relation, const Tuple& row,
                       const std::vector<std::uint32_t>& read) const {
    leave(rule, {Trace::Kind::row, relation.index}, tag, row);
    if (!rules_.pivot || tag >= *rules_.pivot)
        return;
    for (const std::uint32_t position : read)
        leave(rule, {Trace::Kind::known, schema_.typeOf({relation, position}).index}, tag, {row[position]});
    for (const auto& [flow, position] : catalogue_.flowsFrom[relation])
        leave(rule, {Trace::Kind::fed, flow}, tag, {row[position]});
}

bool RuleParts::allows(GuardId guard, MethodId method) const {
    return std::ranges::binary_search(guards_[guard].methods, method);
}

bool RuleParts::mayUse(Tag tag, MethodId method) const {
    const Stage& stage = skeleton_[stageOf(tag)];
    return isLoop(tag) ? std::ranges::any_of(stage.loops, [&](GuardId guard) { return allows(guard, method); })
                       : allows(stage.step, method);
}

Tuple RuleParts::bindingOfStep(Tag tag, MethodId method) const {
    const std::vector<MethodId>& methods = guards_[skeleton_[stageOf(tag)].step].methods;
    const auto choice = static_cast<std::size_t>(std::ranges::lower_bound(methods, method) - methods.begin());
    Tuple binding;
    for (std::size_t slot = 0; slot < schema_.methods[method].inputs.size(); ++slot)
        binding.push_back(Symbol::global(rules_.steps[stageOf(tag)].bindings[choice] + slot));
    return binding;
}

Tuple RuleParts::newColumns(Rule& rule, RelationId relation, const std::vector<std::uint32_t>& positions) const {
    Tuple tuple;
    for (const std::uint32_t position : positions)
        tuple.push_back(rule.addVariable(schema_.typeOf({relation, position}).index));
    return tuple;
}

Tuple RuleParts::newRow(Rule& rule, RelationId relation) const {
    std::vector<std::uint32_t> positions(schema_.relations[relation].columns.size());
    std::iota(positions.begin(), positions.end(), 0);
    return newColumns(rule, relation, positions);
}

Tuple RuleParts::newBinding(Rule& rule, MethodId method) const {
    return newColumns(rule, schema_.methods[method].relation, schema_.methods[method].inputs);
}

void leave(Rule& rule, Trace trace, Tag tag, Tuple tuple) {
    rule.facts.push_back({trace.relation(), tag, std::move(tuple)});
}

} // namespace accltl
