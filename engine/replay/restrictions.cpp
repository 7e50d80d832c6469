#include "replay/restrictions.h"

#include "language/printer.h"
#include "support/joined.h"
#include "support/picking.h"
#include "support/sorted.h"

#include <algorithm>

namespace accltl::evaluator {
namespace {

class RestrictionChecker {
public:
    RestrictionChecker(const Problem& problem, const Record& record, const Timeline& whole, Budget& budget)
        : problem_(problem), schema_(*problem.schema), record_(record), timeline_(whole), budget_(budget) {}

    std::vector<Breach> check(const Needs& needs) && {
        const std::vector<Supply> supplies = needs.supplies(timeline_);
        for (const Need& need : needs.all())
            if (supplies[need.supply].arrivals.first > need.step)
                breaches_.push_back(
                    {need.kind, need.step, need.kind == Breach::Kind::grounded ? 0 : need.subject, unmet(need)});
        checkResponses();
        for (std::size_t rule = 0; rule < problem_.disjointness.size(); ++rule)
            checkDisjointness(rule);
        for (std::size_t rule = 0; rule < problem_.dependencies.size(); ++rule)
            checkDependency(rule);
        std::ranges::stable_sort(breaches_, {}, &Breach::step);
        return std::move(breaches_);
    }

private:
    Message unmet(const Need& need) const {
        budget_.poll();
        const std::string& method = methodAt(need.step).name;
        const auto bound = [&](std::size_t slot) { return print(record_.value(record_.binding(need.step)[slot])); };
        if (need.kind == Breach::Kind::grounded)
            return Message::tr("Step %1 gives %2 the value %3, which is not known by then.", need.step + 1, method,
                               bound(need.subject));
        if (need.kind == Breach::Kind::order)
            return Message::tr("Step %1 uses %2, which has to wait until %3 has been used.", need.step + 1, method,
                               schema_.methods[problem_.orders[need.subject].first].name);
        const Flow& flow = problem_.flows[need.subject];
        std::vector<std::string> sources;
        for (const ColumnRef source : flow.sources)
            sources.push_back(nameOf(source));
        return Message::tr("Step %1 gives %2 the value %3, which has not been seen in %4 by then.", need.step + 1,
                           method, bound(flow.slot), Message::list(sources));
    }

    void checkResponses() {
        std::vector<std::vector<FactId>> responses(timeline_.length());
        for (const Delivery& delivery : record_.whole().deliveries)
            if (methodAt(delivery.step).mode != Mode::plain)
                responses[delivery.step].push_back(delivery.fact);
        std::unordered_map<Numbers, std::size_t, SequenceHash> firstAsked;
        for (std::size_t step = 0; step < responses.size(); ++step) {
            const Method& method = methodAt(step);
            if (method.mode == Mode::plain)
                continue;
            std::vector<FactId>& response = responses[step];
            budget_.poll(1 + response.size());
            sortUnique(response);
            Numbers access = record_.binding(step);
            access.push_back(record_.method(step).index);
            const std::size_t first = firstAsked.try_emplace(std::move(access), step).first->second;
            if (first == step && method.mode == Mode::exact)
                checkExactness(step, response);
            if (response != responses[first])
                breaches_.push_back(
                    {method.mode == Mode::exact ? Breach::Kind::exact : Breach::Kind::idempotent, step, 0,
                     Message::tr("Step %1 repeats the access of step %2, so %3 has to give the same response.",
                                 step + 1, first + 1, method.name)});
        }
    }

    void checkExactness(std::size_t step, const std::vector<FactId>& response) {
        const Method& method = methodAt(step);
        const Numbers& binding = record_.binding(step);
        std::span<const FactId> facts = record_.factsOf(method.relation);
        for (std::size_t slot = 0; slot < binding.size() && facts.size() > response.size(); ++slot)
            if (const auto some = record_.factsWith({method.relation, method.inputs[slot]}, binding[slot]);
                some.size() < facts.size())
                facts = some;
        budget_.poll(facts.size());
        for (const FactId fact : facts)
            if (itemsAt(record_.row(fact), method.inputs) == binding && !std::ranges::binary_search(response, fact)) {
                breaches_.push_back({Breach::Kind::exact, std::max(step, stepOf(fact)), 0,
                                     Message::tr("%1 is exact, so its response at step %2 has to include %3.",
                                                 method.name, step + 1, printedFact(fact))});
                return;
            }
    }

    void checkDisjointness(std::size_t rule) {
        const std::vector<ColumnRef>& columns = problem_.disjointness[rule].columns;
        std::vector<std::pair<FactId, std::size_t>> cells;
        for (std::size_t column = 0; column < columns.size(); ++column)
            for (const FactId fact : record_.factsOf(columns[column].relation))
                cells.emplace_back(fact, column);
        budget_.poll(cells.size());
        std::ranges::sort(cells);
        std::unordered_map<Number, std::size_t> homes;
        for (const auto& [fact, column] : cells) {
            const Number number = record_.row(fact)[columns[column].position];
            if (const std::size_t home = homes.try_emplace(number, column).first->second; home != column) {
                breaches_.push_back(
                    {Breach::Kind::disjointness, stepOf(fact), rule,
                     Message::tr("After step %1, %2 is both in %3 and in %4, which have to be disjoint.",
                                 stepOf(fact) + 1, print(record_.value(number)), nameOf(columns[home]),
                                 nameOf(columns[column]))});
                return;
            }
        }
    }

    void checkDependency(std::size_t rule) {
        const FunctionalDependency& dependency = problem_.dependencies[rule];
        const std::span<const FactId> facts = record_.factsOf(dependency.relation);
        if (facts.size() < 2)
            return;
        budget_.poll(facts.size());
        std::unordered_map<Numbers, FactId, SequenceHash> firstWith;
        for (const FactId fact : facts) {
            const FactId first = firstWith.try_emplace(itemsAt(record_.row(fact), dependency.left), fact).first->second;
            for (const std::uint32_t position : dependency.right)
                if (record_.row(fact)[position] != record_.row(first)[position]) {
                    breaches_.push_back(
                        {Breach::Kind::dependency, stepOf(fact), rule,
                         Message::tr("After step %1, the rows %2 and %3 differ in %4, where they have to agree.",
                                     stepOf(fact) + 1, printedFact(first), printedFact(fact),
                                     nameOf({dependency.relation, position}))});
                    return;
                }
        }
    }

    const Method& methodAt(std::size_t step) const { return schema_.methods[record_.method(step)]; }

    /// The first step after which the fact is there.
    std::size_t stepOf(FactId fact) const { return std::max(timeline_.time(fact), Time{1}) - 1; }

    std::string nameOf(ColumnRef column) const {
        const Relation& relation = schema_.relations[column.relation];
        return relation.name + '.' + relation.columns[column.position].name;
    }

    std::string printedFact(FactId fact) const {
        const auto cell = [&](Number number) { return print(record_.value(number)); };
        return schema_.relations[record_.relation(fact)].name + '(' + joined(record_.row(fact), ", ", cell) + ')';
    }

    const Problem& problem_;
    const Schema& schema_;
    const Record& record_;
    const Timeline& timeline_;
    Budget& budget_;
    std::vector<Breach> breaches_;
};

} // namespace

std::vector<Breach> brokenRestrictions(const Problem& problem, const Record& record, const Timeline& whole,
                                       const Needs& needs, Budget& budget) {
    return RestrictionChecker(problem, record, whole, budget).check(needs);
}

} // namespace accltl::evaluator
