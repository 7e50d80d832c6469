// An instance only grows, so "this query is false at that step" says that the facts up to that step's tag do not match
// it. The promises of exact and idempotent methods, "unlocked" and a positive `!=` can be put in the same way.
#include "stages/patterns.h"

#include <algorithm>
#include <set>

namespace accltl {
namespace {

using datalog::Pattern;

/// A user's query with more atoms than this waits until a derivation matches it.
constexpr std::size_t mostAtomsAwake = 2;

class PatternWriter {
public:
    PatternWriter(Rules& rules, const Guards& guards, const Catalogue& catalogue, Budget& budget)
        : rules_(rules), guards_(guards), catalogue_(catalogue), schema_(catalogue.schema), budget_(budget) {}

    std::vector<Prohibition> write(const Skeleton& skeleton) && {
        // A query that is false at some step was false at all before it, so the last demand for that is enough.
        const Tag last = stepTag(skeleton.size() - 1);
        for (std::size_t stage = skeleton.size(); stage-- > 0;) {
            const Tag step = stepTag(stage);
            const Tag loop = loopTag(stage);
            for (const ConjunctionId negative : guards_[skeleton[stage].step].negatives)
                forbidQuery(negative, {step, loop, step}, testsBinding(negative));
            for (const ConjunctionId negative : skeleton[stage].kept)
                forbidQuery(negative, {loop, loop, loop}, false);
            forbidInLoop(skeleton[stage].loops, loop);
            forbidEqualValues(skeleton[stage], step);
        }
        for (const ConjunctionId clash : guards_.clashes())
            add(patternOf(clash, {last, last, last}), {Prohibition::Kind::clash, clash.index, last});
        for (const Call& call : rules_.calls) {
            if (schema_.methods[call.method].mode != Mode::plain && call.tag < last)
                forbidLaterRows(call);
            if (call.role == Role::unlocked)
                forbidIfAllowedAtPivot(call);
        }
        return std::move(prohibitions_);
    }

private:
    /// The step that negates a query, and the latest tags that its `pre` and `post` atoms see.
    struct Moment {
        Tag tag;
        Tag pre;
        Tag post;
    };

    static datalog::Symbol variable(std::size_t index) { return datalog::Symbol::variable(index); }
    bool testsBinding(ConjunctionId query) const { return hasBind(guards_.conjunctions()[query]); }

    void add(Pattern pattern, Prohibition why) {
        budget_.poll(1 + pattern.atoms.size() / 4);
        rules_.program.patterns.push_back(std::move(pattern));
        prohibitions_.push_back(why);
    }

    /// A query that tests the binding need not stay false, so only what came before the phase is held against it.
    void forbidInLoop(const std::vector<GuardId>& loops, Tag tag) {
        std::set<ConjunctionId> negatives;
        for (const GuardId guard : loops)
            negatives.insert(guards_[guard].negatives.begin(), guards_[guard].negatives.end());
        for (const ConjunctionId negative : negatives) {
            const Tag seen = testsBinding(negative) ? tag - 1 : tag;
            forbidQuery(negative, {tag, seen, seen}, true);
        }
    }

    void forbidEqualValues(const Stage& stage, Tag step) {
        const auto compares = [&](GuardId guard) { return !guards_[guard].positive->inequalities.empty(); };
        const Pattern::Atom same{
            Trace{Trace::Kind::differ}.relation(), {{0, variable(0)}, {1, variable(0)}}, step - 1, step};
        if (compares(stage.step) || std::ranges::any_of(stage.loops, compares))
            add({{same}, 1}, {Prohibition::Kind::differ, 0, step});
    }

    void forbidQuery(ConjunctionId query, Moment moment, bool onlyIfTaken) {
        if (falseLater_.contains(query))
            return;
        Pattern pattern = patternOf(query, moment);
        if (!onlyIfTaken)
            falseLater_.insert(query);
        else if (!testsBinding(query))
            pattern.atoms.push_back({Trace{Trace::Kind::negates, query.index}.relation(), {}, moment.tag, moment.tag});
        add(std::move(pattern), {Prohibition::Kind::negated, query.index, moment.tag});
    }

    Pattern patternOf(ConjunctionId id, Moment moment) const {
        const Conjunction& query = guards_.conjunctions()[id];
        Pattern pattern{{}, static_cast<datalog::Number>(query.variables.size()), query.atoms.size() > mostAtomsAwake};
        Pattern::Atom binding{Trace{Trace::Kind::negates, id.index}.relation(), {}, moment.tag, moment.tag};
        for (const Atom& atom : query.atoms) {
            if (!atom.isBind())
                pattern.atoms.push_back({Trace{Trace::Kind::row, atom.subject}.relation(),
                                         {},
                                         0,
                                         atom.kind == Atom::Kind::pre ? moment.pre : moment.post});
            for (const Argument& argument : atom.arguments)
                (atom.isBind() ? binding : pattern.atoms.back())
                    .cells.push_back({argument.position, symbolOf(argument.term)});
        }
        if (!binding.cells.empty())
            pattern.atoms.push_back(std::move(binding));
        for (const Comparison& pair : query.equalities)
            pattern.atoms.push_back(
                {Trace{Trace::Kind::equal, pair.left.index}.relation(), {{0, symbolOf(pair.right)}}});
        return pattern;
    }

    /// An access with one variable for each slot of its binding.
    Pattern accessPattern(Trace::Kind kind, const Call& call) const {
        const auto slots = static_cast<datalog::Number>(schema_.methods[call.method].inputs.size());
        Pattern pattern{{{Trace{kind, call.method.index}.relation(), {}, call.tag, call.tag}}, slots};
        for (datalog::Number slot = 0; slot < slots; ++slot)
            pattern.atoms.front().cells.push_back({slot, variable(slot)});
        return pattern;
    }

    void forbidLaterRows(const Call& call) {
        const Method& method = schema_.methods[call.method];
        const bool exact = method.mode == Mode::exact;
        const Trace rows =
            exact ? Trace{Trace::Kind::row, method.relation.index} : Trace{Trace::Kind::returned, call.method.index};
        Pattern pattern = accessPattern(Trace::Kind::called, call);
        pattern.dormant = true;
        pattern.atoms.push_back({rows.relation(), {}, call.tag + 1});
        for (std::size_t slot = 0; slot < method.inputs.size(); ++slot)
            pattern.atoms.back().cells.push_back({method.inputs[slot], variable(slot)});
        add(std::move(pattern),
            {exact ? Prohibition::Kind::exact : Prohibition::Kind::idempotent, call.method.index, call.tag});
    }

    void forbidIfAllowedAtPivot(const Call& call) {
        Pattern pattern = accessPattern(Trace::Kind::unlocked, call);
        const auto early = [&](Trace trace, std::vector<Pattern::Cell> cells) {
            pattern.atoms.push_back({trace.relation(), std::move(cells), 0, *rules_.pivot - 1});
        };
        for (std::size_t slot = 0; slot < pattern.variableCount; ++slot)
            if (catalogue_.mustKnow(call.method, slot))
                early({Trace::Kind::known, schema_.input(call.method, slot).type.index}, {{0, variable(slot)}});
        for (const std::uint32_t flow : catalogue_.flowsInto[call.method])
            early({Trace::Kind::fed, flow}, {{0, variable(catalogue_.problem.flows[flow].slot)}});
        for (const MethodId first : catalogue_.predecessorsOf[call.method])
            early({Trace::Kind::called, first.index}, {});
        add(std::move(pattern), {Prohibition::Kind::unlocked, call.method.index, call.tag});
    }

    Rules& rules_;
    const Guards& guards_;
    const Catalogue& catalogue_;
    const Schema& schema_;
    Budget& budget_;
    std::vector<Prohibition> prohibitions_;
    std::set<ConjunctionId> falseLater_;
};

} // namespace

std::vector<Prohibition> addPatterns(Rules& rules, const Skeleton& skeleton, const Guards& guards,
                                     const Catalogue& catalogue, Budget& budget) {
    return PatternWriter(rules, guards, catalogue, budget).write(skeleton);
}

} // namespace accltl
