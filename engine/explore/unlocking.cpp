// An access unlocks a later step if, at the time of the access, that step lacked a value or a method it has to wait
// for. What was known at an access of the prefix is a finite set of constants, so "not known then" is a sentence
// with positive inequalities. Later accesses allow more, so only the first one whose chain is unbroken matters.

#include "explore/unlocking.h"

#include "replay/truth.h"

#include <algorithm>
#include <map>

namespace accltl {
namespace {

/// For each value, how many steps it took to get it.
using Arrivals = std::map<Value, std::size_t>;

/// When each value, each entry of a column and each method first turns up on a path.
class Supplies {
public:
    Supplies(const Problem& problem, const Path& path, Budget& budget)
        : problem_(problem), schema_(*problem.schema), fed_(problem.flows.size()),
          used_(schema_.methods.size(), path.size() + 1) {
        for (const ConstantId id : problem.known)
            known_.emplace(schema_.constants[id], 0);
        for (const Fact& fact : schema_.facts) {
            Row row;
            for (const ConstantId id : fact.row)
                row.push_back(schema_.constants[id]);
            reveal(fact.relation, row, 0, budget);
        }
        for (std::size_t i = 0; i < path.size(); ++i) {
            used_[path[i].method] = std::min(used_[path[i].method], i + 1);
            for (const Row& row : path[i].response)
                reveal(schema_.methods[path[i].method].relation, row, i + 1, budget);
        }
    }

    /// How many steps of the path it takes before one of its own steps is allowed.
    std::size_t allowedAfter(const Step& step) const {
        std::size_t steps = orderedAfter(step.method);
        forEachSupply(step.method, [&](std::uint32_t slot, const Arrivals& arrivals) {
            steps = std::max(steps, arrivals.at(step.binding[slot]));
        });
        return steps;
    }

    Sentence forbiddenAfter(std::size_t steps, const Constants& constants, Budget& budget) const {
        Sentence sentence;
        for (const MethodId method : schema_.methods.ids()) {
            if (orderedAfter(method) > steps) {
                sentence.alternatives.push_back({.atoms = {{Atom::Kind::bind, method.index}}});
                continue;
            }
            forEachSupply(method, [&](std::uint32_t slot, const Arrivals& arrivals) {
                const Column& input = schema_.input(method, slot);
                Conjunction other{{{input.type, input.name}},
                                  {{Atom::Kind::bind, method.index, {{slot, Term::variable(0)}}}}};
                budget.poll(arrivals.size());
                for (const auto& [value, arrival] : arrivals)
                    if (value.type == input.type && arrival <= steps)
                        other.inequalities.push_back({Term::variable(0), Term::constant(*constants.find(value))});
                sentence.alternatives.push_back(*normalised(std::move(other)));
            });
        }
        return sentence;
    }

private:
    void reveal(RelationId relation, const Row& row, std::size_t steps, Budget& budget) {
        budget.poll(row.size() + fed_.size());
        for (const Value& value : row)
            known_.emplace(value, steps);
        for (std::size_t i = 0; i < fed_.size(); ++i)
            for (const ColumnRef source : problem_.flows[i].sources)
                if (source.relation == relation)
                    fed_[i].emplace(row[source.position], steps);
    }

    std::size_t orderedAfter(MethodId method) const {
        std::size_t steps = 0;
        for (const Order& order : problem_.orders)
            if (order.later == method)
                steps = std::max(steps, used_[order.first]);
        return steps;
    }

    /// Visits each slot of the method with each set that its value has to come from.
    template <class Visitor>
    void forEachSupply(MethodId method, Visitor visit) const {
        for (std::uint32_t slot = 0; problem_.grounded && slot < schema_.methods[method].inputs.size(); ++slot)
            if (!schema_.finite(schema_.input(method, slot).type))
                visit(slot, known_);
        for (std::size_t i = 0; i < fed_.size(); ++i)
            if (problem_.flows[i].method == method)
                visit(problem_.flows[i].slot, fed_[i]);
    }

    const Problem& problem_;
    const Schema& schema_;
    Arrivals known_;
    /// For each flow, the values of its sources.
    std::vector<Arrivals> fed_;
    Table<MethodId, std::size_t> used_;
};

} // namespace

std::optional<Sentence> carriesOnUnlocking(const Problem& problem, const Path& prefix, const Constants& constants,
                                           Budget& budget) {
    if (prefix.empty())
        return std::nullopt;
    const FormulaId access = problem.relevance->access;
    const Truths truths = truthsOf(*problem.schema, problem.formulas, {access}, prefix, {}, budget);
    const Supplies supplies(problem, prefix, budget);
    std::optional<std::size_t> first;
    std::size_t soonestAllowed = prefix.size();
    for (std::size_t i = prefix.size(); i-- > 0;) {
        budget.poll(1 + problem.orders.size() + problem.flows.size());
        if (truths.at(access, i) && soonestAllowed > i)
            first = i;
        soonestAllowed = std::min(soonestAllowed, supplies.allowedAfter(prefix[i]));
    }
    if (!first)
        return std::nullopt;
    Sentence forbidden = supplies.forbiddenAfter(*first, constants, budget);
    return forbidden.alternatives.empty() ? std::nullopt : std::optional(std::move(forbidden));
}

} // namespace accltl
