// Lemma 4.10. The goal is to take every explicit step; a step needs the rows of its guard and, if the path is
// restricted, known inputs and earlier methods; a row needs an access that returns it. Rules are written only for the
// predicates that the goal comes to need, so the parts of a schema that cannot matter cost nothing.
//
// All rows of an explicit step share its method and binding, so those are globals. The goal is derived from the last
// step back to the first, since nothing before a step can mention its globals, and they can then be hidden.
#include "stages/rules.h"

#include "stages/rule_parts.h"
#include "support/picking.h"
#include "support/sorted.h"

namespace accltl {
namespace {

using datalog::Number;
using datalog::Rule;
using datalog::Symbol;
using datalog::Tuple;

Tuple tupleOf(const Fact& fact) {
    Tuple tuple;
    for (const ConstantId constant : fact.row)
        tuple.push_back(Symbol::constant(constant.index));
    return tuple;
}

class RuleWriter {
public:
    RuleWriter(const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue, Lease& lease, Budget& budget)
        : skeleton_(skeleton), guards_(guards), catalogue_(catalogue), schema_(catalogue.schema), lease_(lease),
          budget_(budget), parts_(rules_, skeleton, guards, catalogue, budget) {}

    Rules write() && {
        parts_.predicateFor({Kind::goal, 0});
        for (Number predicate = 0; predicate < rules_.predicates.size(); ++predicate)
            define(predicate);
        rules_.program.predicateCount = static_cast<Number>(rules_.predicates.size());
        sortUnique(rules_.calls);
        return std::move(rules_);
    }

private:
    using Kind = Derived::Kind;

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
        parts_.require(rule, {Kind::goal, stepTag(0)});
        for (const Fact& fact : schema_.facts)
            parts_.reveal(rule, 0, fact.relation, tupleOf(fact), {});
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
            parts_.require(rule, {Kind::goal, stepTag(stage + 1)});
        parts_.requirePositive(rule, tag, guard, guard.methods.front(),
                               parts_.bindingOfStep(tag, guard.methods.front()));
        parts_.require(rule, {Kind::step, tag});
        add(std::move(rule));
    }

    void defineStep(Tag tag) {
        for (const MethodId method : guards_[skeleton_[stageOf(tag)].step].methods) {
            Rule rule;
            parts_.require(rule, {Kind::access, tag, method.index});
            add(std::move(rule));
        }
    }

    void defineAccess(Tag tag, MethodId method) {
        if (!isLoop(tag)) {
            Rule rule;
            parts_.chooseMethod(rule, tag, method);
            parts_.call(rule, tag, skeleton_[stageOf(tag)].step, method, parts_.bindingOfStep(tag, method));
            return add(std::move(rule));
        }
        for (const GuardId guard : skeleton_[stageOf(tag)].loops) {
            if (!parts_.allows(guard, method))
                continue;
            Rule rule = ruleOver(guards_[guard]);
            const Tuple binding = parts_.newBinding(rule, method);
            parts_.requirePositive(rule, tag, guards_[guard], method, binding);
            parts_.call(rule, tag, guard, method, binding);
            add(std::move(rule), binding);
        }
    }

    void defineView(const Derived& view) {
        const RelationId relation(view.subject);
        if (view.tag == 0) {
            for (const Fact* fact : catalogue_.factsOf[relation])
                add({}, itemsAt(tupleOf(*fact), view.positions));
            return;
        }
        Rule rule;
        inherit(rule, view, parts_.newColumns(rule, relation, view.positions));
        for (const MethodId method : catalogue_.methodsOn[relation])
            defineByRow(view.tag, method, view.positions);
    }

    /// In a loop phase, a `post` atom may be a row of the very access that its guard is about.
    void defineResponse(const Derived& response) {
        const MethodId method(response.subject);
        const RelationId relation = schema_.methods[method].relation;
        Rule earlier;
        Tuple head = parts_.newBinding(earlier, method);
        const Tuple columns = parts_.newColumns(earlier, relation, response.positions);
        parts_.require(earlier, {Kind::view, response.tag, relation.index, response.positions}, columns);
        head.insert(head.end(), columns.begin(), columns.end());
        add(std::move(earlier), head);

        Rule own;
        const Tuple row = parts_.newRow(own, relation);
        parts_.returnRow(own, response.tag, method, row, response.positions);
        head = itemsAt(row, schema_.methods[method].inputs);
        std::ranges::copy(itemsAt(row, response.positions), std::back_inserter(head));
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
        if (!parts_.mayUse(used.tag, method))
            return;
        Rule now;
        parts_.requireAccess(now, used.tag, method, parts_.newBinding(now, method));
        add(std::move(now));
    }

    void defineFed(const Derived& fed) {
        const Flow& flow = catalogue_.problem.flows[fed.subject];
        for (const ColumnRef source : flow.sources) {
            if (schema_.typeOf(source) != schema_.input(flow.method, flow.slot).type)
                continue;
            Rule rule;
            const Tuple value = parts_.newColumns(rule, source.relation, {source.position});
            parts_.require(rule, {Kind::view, fed.tag, source.relation.index, {source.position}}, value);
            add(std::move(rule), value);
        }
    }

    /// What held before the tag still holds.
    void inherit(Rule& rule, Derived derived, const Tuple& tuple) {
        --derived.tag;
        parts_.require(rule, std::move(derived), tuple);
        add(std::move(rule), tuple);
    }

    /// The predicate holds of these positions of a row that the method returns at the tag.
    void defineByRow(Tag tag, MethodId method, const std::vector<std::uint32_t>& positions) {
        if (!parts_.mayUse(tag, method))
            return;
        Rule rule;
        const Tuple row = parts_.newRow(rule, schema_.methods[method].relation);
        parts_.requireAccess(rule, tag, method, itemsAt(row, schema_.methods[method].inputs));
        parts_.returnRow(rule, tag, method, row, positions);
        add(std::move(rule), itemsAt(row, positions));
    }

    /// A rule whose first variables are those of the guard's positive query.
    static Rule ruleOver(const Guard& guard) {
        Rule rule;
        for (const Variable& variable : guard.positive->variables)
            rule.addVariable(variable.type.index);
        return rule;
    }

    const Skeleton& skeleton_;
    const Guards& guards_;
    const Catalogue& catalogue_;
    const Schema& schema_;
    Lease& lease_;
    Budget& budget_;
    Rules rules_;
    RuleParts parts_;
    /// The predicate whose rules are being written.
    Number defined_ = 0;
};

} // namespace

Rules rulesOf(const Skeleton& skeleton, const Guards& guards, const Catalogue& catalogue, Lease& lease,
              Budget& budget) {
    return RuleWriter(skeleton, guards, catalogue, lease, budget).write();
}

} // namespace accltl
