#include "replay/needs.h"

#include <algorithm>

namespace accltl::evaluator {

Needs::Needs(const Problem& problem, const Record& record, Budget& budget) {
    if (problem.grounded)
        addGroundedness(problem, record, budget);
    for (std::uint32_t rule = 0; rule < problem.orders.size(); ++rule)
        addOrder(problem.orders[rule], rule, record, budget);
    for (std::uint32_t rule = 0; rule < problem.flows.size(); ++rule)
        addFlow(problem.flows[rule], rule, record, budget);
}

void Needs::addGroundedness(const Problem& problem, const Record& record, Budget& budget) {
    std::unordered_map<Number, std::uint32_t> supplyOf;
    for (const std::uint32_t step : record.whole().steps) {
        const Numbers& binding = record.binding(step);
        budget.poll(1 + binding.size() / 32);
        for (std::uint32_t slot = 0; slot < binding.size(); ++slot) {
            if (problem.schema->finite(record.value(binding[slot]).type) ||
                std::ranges::binary_search(problem.known, ConstantId(binding[slot])))
                continue;
            const auto [entry, added] = supplyOf.try_emplace(binding[slot], suppliers_.size());
            if (added)
                suppliers_.emplace_back();
            needs_.push_back({step, Breach::Kind::grounded, slot, entry->second});
        }
    }
    if (supplyOf.empty())
        return;
    for (const FactId fact : record.facts()) {
        budget.poll();
        for (const Number number : record.row(fact))
            if (const auto entry = supplyOf.find(number); entry != supplyOf.end()) {
                std::vector<FactId>& facts = suppliers_[entry->second].facts;
                if (facts.empty() || facts.back() != fact)
                    facts.push_back(fact);
            }
    }
}

void Needs::addFlow(const Flow& flow, std::uint32_t rule, const Record& record, Budget& budget) {
    std::unordered_map<Number, std::uint32_t> supplyOf;
    for (const std::uint32_t step : record.stepsOf(flow.method)) {
        budget.poll();
        const Number bound = record.binding(step)[flow.slot];
        const auto [entry, added] = supplyOf.try_emplace(bound, suppliers_.size());
        if (added) {
            std::vector<FactId>& facts = suppliers_.emplace_back().facts;
            for (const ColumnRef source : flow.sources)
                std::ranges::copy(record.factsWith(source, bound), std::back_inserter(facts));
        }
        needs_.push_back({step, Breach::Kind::flow, rule, entry->second});
    }
}

void Needs::addOrder(const Order& order, std::uint32_t rule, const Record& record, Budget& budget) {
    const std::span<const std::uint32_t> steps = record.stepsOf(order.later);
    if (steps.empty())
        return;
    budget.poll(steps.size());
    for (const std::uint32_t step : steps)
        needs_.push_back({step, Breach::Kind::order, rule, static_cast<std::uint32_t>(suppliers_.size())});
    suppliers_.push_back({.steps = record.stepsOf(order.first)});
}

std::vector<Supply> Needs::supplies(const Timeline& timeline) const {
    std::vector<Supply> found(suppliers_.size());
    for (std::size_t i = 0; i < found.size(); ++i) {
        Supply& supply = found[i];
        for (const FactId fact : suppliers_[i].facts) {
            if (timeline.time(fact) < supply.arrivals.first)
                supply.fact = fact;
            supply.arrivals.add(timeline.arrivals(fact).first);
            supply.arrivals.add(timeline.arrivals(fact).second);
        }
        for (const std::uint32_t step : suppliers_[i].steps)
            if (timeline.position(step) != never)
                supply.arrivals.add(timeline.position(step) + 1);
    }
    return found;
}

std::vector<Time> Needs::allowedFrom(const Timeline& timeline) const {
    const std::vector<Supply> found = supplies(timeline);
    std::vector<Time> allowed(timeline.length());
    for (const Need& need : needs_)
        if (const Time position = timeline.position(need.step); position != never)
            allowed[position] = std::max(allowed[position], found[need.supply].arrivals.first);
    return allowed;
}

} // namespace accltl::evaluator
