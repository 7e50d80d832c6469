#include "replay/record.h"

#include <algorithm>

namespace accltl::evaluator {

Record::Record(const Schema& schema, const Path& path, Budget& budget) : schema_(schema) {
    for (const Fact& fact : schema.facts) {
        budget.poll();
        Numbers row;
        for (const ConstantId constant : fact.row)
            row.push_back(constant.index);
        addFact(fact.relation, std::move(row));
    }
    initialFacts_ = rows_.size();
    for (const Step& step : path) {
        budget.poll(1 + (1 + step.response.size()) * step.binding.size() / 32 + step.response.size());
        const auto index = static_cast<std::uint32_t>(methods_.size());
        whole_.steps.push_back(index);
        methods_.push_back(step.method);
        bindings_.push_back(numbers(step.binding));
        stepsByMethod_[step.method].push_back(index);
        for (const Row& row : step.response)
            whole_.deliveries.push_back({index, addFact(schema.methods[step.method].relation, numbers(row))});
    }
}

Number Record::number(const Value& value) {
    if (value.type == Schema::boolType)
        return (std::get<bool>(value.literal) ? Schema::trueConstant : Schema::falseConstant).index;
    if (const std::optional<ConstantId> constant = schema_.constants.find(value))
        return constant->index;
    const auto [entry, added] = inventedNumbers_.try_emplace(value, schema_.constants.size() + invented_.size());
    if (added)
        invented_.push_back(&entry->first);
    return entry->second;
}

const Value& Record::value(Number number) const {
    return isConstant(number) ? schema_.constants[ConstantId(number)] : *invented_[number - schema_.constants.size()];
}

Row Record::values(std::span<const Number> numbers) const {
    Row row;
    row.reserve(numbers.size());
    for (const Number number : numbers)
        row.push_back(value(number));
    return row;
}

std::span<const std::uint32_t> Record::stepsOf(MethodId method) const {
    const auto entry = stepsByMethod_.find(method);
    return entry == stepsByMethod_.end() ? std::span<const std::uint32_t>() : entry->second;
}

std::span<const FactId> Record::factsOf(RelationId relation) const {
    const auto entry = factsByRelation_.find(relation);
    return entry == factsByRelation_.end() ? std::span<const FactId>() : entry->second;
}

std::span<const FactId> Record::factsWith(ColumnRef column, Number number) const {
    const std::span<const FactId> all = factsOf(column.relation);
    if (all.empty())
        return all;
    const auto cell = [&](FactId fact) { return row(fact)[column.position]; };
    const auto [entry, added] = sortedFacts_.try_emplace(column, all.begin(), all.end());
    if (added)
        std::ranges::stable_sort(entry->second, {}, cell);
    const auto below = [&](FactId fact) { return cell(fact) < number; };
    const auto upTo = [&](FactId fact) { return cell(fact) <= number; };
    const auto first = std::partition_point(entry->second.begin(), entry->second.end(), below);
    return {first, std::partition_point(first, entry->second.end(), upTo)};
}

Numbers Record::numbers(const Row& row) {
    Numbers numbered;
    numbered.reserve(row.size() + 1);
    for (const Value& value : row)
        numbered.push_back(number(value));
    return numbered;
}

FactId Record::addFact(RelationId relation, Numbers row) {
    row.push_back(relation.index);
    const auto [entry, added] = factIds_.try_emplace(std::move(row), rows_.size());
    if (added)
        factsByRelation_[relation].push_back(rows_.add(&entry->first));
    return entry->second;
}

} // namespace accltl::evaluator
