// Lemma 4.10. The goal is to take every explicit step; a step needs the rows of its guard and, if the path is
// restricted, known inputs and earlier methods; a row needs an access that returns it. Rules are written only for the
// predicates that the goal comes to need, so the parts of a schema that cannot matter cost nothing.
//
// All rows of an explicit step share its method and binding, so those are globals. The goal is derived from the last
// step back to the first, since nothing before a step can mention its globals, and they can then be hidden.
#include "stages/rules.h"

#include "support/sorted.h"

#include <numeric>

namespace accltl {
namespace {

using datalog::Number;
using datalog::Rule;
using datalog::Symbol;
using datalog::Tuple;

constexpr Number weightOfRow = 1;
constexpr Number weightOfAccess = 3;

struct DerivedHash {
    std::size_t operator()(const Derived& derived) const {
        const std::size_t place = mixHash(SequenceHash{}(derived.positions), std::size_t{derived.subject} << 8U);
        return mixHash(place, std::size_t{derived.tag} * 8 + static_cast<std::size_t>(derived.kind));
    }
};

Tuple tupleOf(const Fact& fact) {
    Tuple tuple;
    for (const ConstantId constant : fact.row)
        tuple.push_back(Symbol::constant(constant.index));
    return tuple;
}

/// The relational atoms, each as closely joined to those before it as can be, which keeps the partial joins few.
std::vector<const Atom*> inJoinOrder(const Conjunction& query, Budget& budget) {
    std::vector<const Atom*> atoms;
    for (const Atom& atom : query.atoms)
        if (!isBind(atom))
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

class RuleWriter {
public:
    RuleWriter(const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue, Lease& lease, Budget& budget)
        : skeleton_(skeleton), guards_(guards), catalogue_(catalogue), schema_(catalogue.schema), lease_(lease),
          budget_(budget) {}

    Rules write() && {
        declareSymbols();
        predicateFor({Kind::goal, 0});
        for (Number predicate = 0; predicate < rules_.predicates.size(); ++predicate)
            define(predicate);
        rules_.program.predicateCount = static_cast<Number>(rules_.predicates.size());
        sortUnique(rules_.calls);
        return std::move(rules_);
    }

private:
    using Kind = Derived::Kind;

    void declareSymbols() {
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

    Number predicateFor(Derived derived) {
        if (isLoop(derived.tag) && skeleton_[stageOf(derived.tag)].loops.empty())
            --derived.tag;
        const auto [entry, added] = numbers_.try_emplace(std::move(derived), rules_.predicates.size());
        if (added)
            rules_.predicates.push_back(entry->first);
        return entry->second;
    }

    void require(Rule& rule, Derived derived, Tuple tuple = {}) {
        rule.body.push_back({predicateFor(std::move(derived)), std::move(tuple)});
    }

    void add(Rule rule, Tuple head = {}) {
        const std::size_t size = 2 + rule.body.size() + rule.facts.size() + rule.sorts.size() / 8;
        budget_.poll(size / 2);
        lease_.grow(size * sizeof(Rule));
        rule.head = {defined_, std::move(head)};
        rules_.program.rules.push_back(std::move(rule));
    }

    void define(Number predicate) {
        defined_ = predicate;
        const Derived derived = rules_.predicates[predicate];
        switch (derived.kind) {
        case Kind::goal:
            return derived.tag == 0 ? defineStart() : defineGoal(derived.tag);
        case Kind::step:
            return defineStep(derived.tag);
        case Kind::access:
            return defineAccess(derived.tag, MethodId(derived.subject));
        case Kind::view:
            return defineView(derived);
        case Kind::response:
            return defineResponse(derived);
        case Kind::known:
            return defineKnown(derived);
        case Kind::used:
            return defineUsed(derived);
        case Kind::fed:
            return defineFed(derived);
        }
    }

    void defineStart() {
        Rule rule{.firstHiddenGlobal = 0};
        require(rule, {Kind::goal, stepTag(0)});
        for (const Fact& fact : schema_.facts)
            reveal(rule, 0, fact.relation, tupleOf(fact), {});
        if (rules_.pivot)
            for (const ConstantId value : catalogue_.problem.known)
                leave(rule, {Trace::Kind::known, schema_.constants[value].type.index}, 0,
                      {Symbol::constant(value.index)});
        for (std::size_t parameter = 0; parameter < catalogue_.problem.parameters.size(); ++parameter)
            leave(rule, {Trace::Kind::equal, static_cast<Number>(parameter)}, 0, {Symbol::global(parameter)});
        add(std::move(rule));
    }

    void defineGoal(Tag tag) {
        const std::size_t stage = stageOf(tag);
        const Guard& guard = guards_[skeleton_[stage].step];
        Rule rule = ruleOver(guard);
        rule.firstHiddenGlobal = rules_.steps[stage].method;
        if (stage + 1 < skeleton_.size())
            require(rule, {Kind::goal, stepTag(stage + 1)});
        requirePositive(rule, tag, guard, guard.methods.front(), bindingOfStep(tag, guard.methods.front()));
        require(rule, {Kind::step, tag});
        add(std::move(rule));
    }

    void defineStep(Tag tag) {
        for (const MethodId method : guards_[skeleton_[stageOf(tag)].step].methods) {
            Rule rule;
            require(rule, {Kind::access, tag, method.index});
            add(std::move(rule));
        }
    }

    void defineAccess(Tag tag, MethodId method) {
        if (!isLoop(tag)) {
            Rule rule;
            chooseMethod(rule, tag, method);
            call(rule, tag, skeleton_[stageOf(tag)].step, method, bindingOfStep(tag, method));
            return add(std::move(rule));
        }
        for (const GuardId guard : skeleton_[stageOf(tag)].loops) {
            if (!allows(guard, method))
                continue;
            Rule rule = ruleOver(guards_[guard]);
            const Tuple binding = newBinding(rule, method);
            requirePositive(rule, tag, guards_[guard], method, binding);
            call(rule, tag, guard, method, binding);
            add(std::move(rule), binding);
        }
    }

    void defineView(const Derived& view) {
        const RelationId relation(view.subject);
        if (view.tag == 0) {
            for (const Fact* fact : catalogue_.factsOf[relation])
                add({}, selected(tupleOf(*fact), view.positions));
            return;
        }
        Rule rule;
        inherit(rule, view, newColumns(rule, relation, view.positions));
        for (const MethodId method : catalogue_.methodsOn[relation])
            defineByRow(view.tag, method, view.positions);
    }

    /// In a loop phase, a `post` atom may be a row of the very access that its guard is about.
    void defineResponse(const Derived& response) {
        const MethodId method(response.subject);
        const RelationId relation = schema_.methods[method].relation;
        Rule earlier;
        Tuple head = newBinding(earlier, method);
        const Tuple columns = newColumns(earlier, relation, response.positions);
        require(earlier, {Kind::view, response.tag, relation.index, response.positions}, columns);
        head.insert(head.end(), columns.begin(), columns.end());
        add(std::move(earlier), head);

        Rule own;
        const Tuple row = newRow(own, relation);
        returnRow(own, response.tag, method, row, response.positions);
        head = selected(row, schema_.methods[method].inputs);
        std::ranges::copy(selected(row, response.positions), std::back_inserter(head));
        add(std::move(own), head);
    }

    void defineKnown(const Derived& known) {
        const TypeId type(known.subject);
        if (known.tag == 0) {
            for (const ConstantId constant : catalogue_.knownOf[type])
                add({}, {Symbol::constant(constant.index)});
            return;
        }
        Rule rule;
        inherit(rule, known, {rule.addVariable(type.index)});
        for (const ColumnRef column : catalogue_.columnsOf[type])
            for (const MethodId method : catalogue_.methodsOn[column.relation]) {
                const std::vector<std::uint32_t>& inputs = schema_.methods[method].inputs;
                if (std::ranges::find(inputs, column.position) == inputs.end()) // An input was known before.
                    defineByRow(known.tag, method, {column.position});
            }
    }

    void defineUsed(const Derived& used) {
        if (used.tag == 0)
            return;
        Rule rule;
        inherit(rule, used, {});
        const MethodId method(used.subject);
        if (!mayUse(used.tag, method))
            return;
        Rule now;
        requireAccess(now, used.tag, method, newBinding(now, method));
        add(std::move(now));
    }

    void defineFed(const Derived& fed) {
        const Flow& flow = catalogue_.problem.flows[fed.subject];
        for (const ColumnRef source : flow.sources) {
            if (schema_.typeOf(source) != schema_.input(flow.method, flow.slot).type)
                continue;
            Rule rule;
            const Tuple value = newColumns(rule, source.relation, {source.position});
            require(rule, {Kind::view, fed.tag, source.relation.index, {source.position}}, value);
            add(std::move(rule), value);
        }
    }

    /// What held before the tag still holds.
    void inherit(Rule& rule, Derived derived, const Tuple& tuple) {
        --derived.tag;
        require(rule, std::move(derived), tuple);
        add(std::move(rule), tuple);
    }

    /// The predicate holds of these positions of a row that the method returns at the tag.
    void defineByRow(Tag tag, MethodId method, const std::vector<std::uint32_t>& positions) {
        if (!mayUse(tag, method))
            return;
        Rule rule;
        const Tuple row = newRow(rule, schema_.methods[method].relation);
        requireAccess(rule, tag, method, selected(row, schema_.methods[method].inputs));
        returnRow(rule, tag, method, row, positions);
        add(std::move(rule), selected(row, positions));
    }

    void requireAccess(Rule& rule, Tag tag, MethodId method, const Tuple& binding) {
        if (isLoop(tag))
            return require(rule, {Kind::access, tag, method.index}, binding);
        // The goal derives the access itself, so here it is enough that it can be made at all.
        rule.precondition = predicateFor({Kind::access, tag, method.index});
        chooseMethod(rule, tag, method);
        const Tuple shared = bindingOfStep(tag, method);
        for (std::size_t slot = 0; slot < binding.size(); ++slot)
            rule.equalities.push_back({binding[slot], shared[slot]});
    }

    void chooseMethod(Rule& rule, Tag tag, MethodId method) const {
        if (guards_[skeleton_[stageOf(tag)].step].methods.size() > 1)
            rule.equalities.push_back({Symbol::global(rules_.steps[stageOf(tag)].method),
                                       Symbol::constant(schema_.constants.size() + method.index)});
    }

    void requirePositive(Rule& rule, Tag tag, const Guard& guard, MethodId method, const Tuple& binding) {
        const Conjunction& positive = *guard.positive;
        for (const Comparison& pair : positive.equalities)
            rule.equalities.push_back({symbolOf(pair.left), symbolOf(pair.right)});
        for (const Comparison& pair : positive.inequalities)
            leave(rule, {Trace::Kind::differ}, tag, {symbolOf(pair.left), symbolOf(pair.right)});
        for (const Atom& atom : positive.atoms)
            if (isBind(atom))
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

    /// What the restrictions ask of an access, and the trace that it leaves.
    void call(Rule& rule, Tag tag, GuardId guard, MethodId method, const Tuple& binding) {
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

    void returnRow(Rule& rule, Tag tag, MethodId method, const Tuple& row,
                   const std::vector<std::uint32_t>& read) const {
        rule.weight += weightOfRow;
        leave(rule, {Trace::Kind::returned, method.index}, tag, row);
        reveal(rule, tag, schema_.methods[method].relation, row, read);
    }

    /// What is known before the pivot decides what it unlocks. The values that no rule reads cannot matter to that.
    void reveal(Rule& rule, Tag tag, RelationId relation, const Tuple& row,
                const std::vector<std::uint32_t>& read) const {
        leave(rule, {Trace::Kind::row, relation.index}, tag, row);
        if (!rules_.pivot || tag >= *rules_.pivot)
            return;
        for (const std::uint32_t position : read)
            leave(rule, {Trace::Kind::known, schema_.typeOf({relation, position}).index}, tag, {row[position]});
        for (const auto& [flow, position] : catalogue_.flowsFrom[relation])
            leave(rule, {Trace::Kind::fed, flow}, tag, {row[position]});
    }

    static void leave(Rule& rule, Trace trace, Tag tag, Tuple tuple) {
        rule.facts.push_back({trace.relation(), tag, std::move(tuple)});
    }

    /// The steps of a loop phase see each other's rows.
    static Tag before(Tag tag) { return isLoop(tag) ? tag : tag - 1; }

    bool allows(GuardId guard, MethodId method) const {
        return std::ranges::binary_search(guards_[guard].methods, method);
    }

    bool mayUse(Tag tag, MethodId method) const {
        const Stage& stage = skeleton_[stageOf(tag)];
        return isLoop(tag) ? std::ranges::any_of(stage.loops, [&](GuardId guard) { return allows(guard, method); })
                           : allows(stage.step, method);
    }

    Tuple bindingOfStep(Tag tag, MethodId method) const {
        const std::vector<MethodId>& methods = guards_[skeleton_[stageOf(tag)].step].methods;
        const auto choice = static_cast<std::size_t>(std::ranges::lower_bound(methods, method) - methods.begin());
        Tuple binding;
        for (std::size_t slot = 0; slot < schema_.methods[method].inputs.size(); ++slot)
            binding.push_back(Symbol::global(rules_.steps[stageOf(tag)].bindings[choice] + slot));
        return binding;
    }

    /// A rule whose first variables are those of the guard's positive query.
    static Rule ruleOver(const Guard& guard) {
        Rule rule;
        for (const Variable& variable : guard.positive->variables)
            rule.addVariable(variable.type.index);
        return rule;
    }

    Tuple newColumns(Rule& rule, RelationId relation, const std::vector<std::uint32_t>& positions) const {
        Tuple tuple;
        for (const std::uint32_t position : positions)
            tuple.push_back(rule.addVariable(schema_.typeOf({relation, position}).index));
        return tuple;
    }

    Tuple newRow(Rule& rule, RelationId relation) const {
        std::vector<std::uint32_t> positions(schema_.relations[relation].columns.size());
        std::iota(positions.begin(), positions.end(), 0);
        return newColumns(rule, relation, positions);
    }

    Tuple newBinding(Rule& rule, MethodId method) const {
        return newColumns(rule, schema_.methods[method].relation, schema_.methods[method].inputs);
    }

    const Skeleton& skeleton_;
    const Guards& guards_;
    const Catalogue& catalogue_;
    const Schema& schema_;
    Lease& lease_;
    Budget& budget_;
    Rules rules_;
    std::unordered_map<Derived, Number, DerivedHash> numbers_;
    /// The predicate whose rules are being written.
    Number defined_ = 0;
};

} // namespace

Rules rulesOf(const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue, Lease& lease,
              Budget& budget) {
    return RuleWriter(skeleton, guards, catalogue, lease, budget).write();
}

} // namespace accltl
