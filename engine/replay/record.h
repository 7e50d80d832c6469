#pragma once

#include "model/path.h"
#include "support/budget.h"

#include <map>
#include <span>
#include <unordered_map>
#include <vector>

namespace accltl::evaluator {

/// Stands for a value. A constant's number is the index of its id.
using Number = std::uint32_t;
using Numbers = std::vector<Number>;
using FactId = Id<struct RecordedFact>;

/// One row of one response.
struct Delivery {
    std::uint32_t step = 0;
    FactId fact;
};

/// Some of a record's steps, in order, and the rows that they return.
struct Selection {
    std::vector<std::uint32_t> steps;
    std::vector<Delivery> deliveries;
};

/// A well-formed path and the initial instance, numbered and indexed. Its size does not depend on the schema's.
class Record {
public:
    Record(const Schema& schema, const Path& path, Budget& budget);

    const Schema& schema() const { return schema_; }
    /// The path as it was given, with a delivery for each row.
    const Selection& whole() const { return whole_; }

    Number number(const Value& value);
    bool isConstant(Number number) const { return number < schema_.constants.size(); }
    const Value& value(Number number) const;
    Row values(std::span<const Number> numbers) const;

    MethodId method(std::size_t step) const { return methods_[step]; }
    const Numbers& binding(std::size_t step) const { return bindings_[step]; }
    std::span<const std::uint32_t> stepsOf(MethodId method) const;

    /// Facts are numbered in order of appearance, those of the initial instance first.
    IdRange<FactId> facts() const { return rows_.ids(); }
    std::size_t factCount() const { return rows_.size(); }
    bool initial(FactId fact) const { return fact.index < initialFacts_; }
    RelationId relation(FactId fact) const { return RelationId(rows_[fact]->back()); }
    std::span<const Number> row(FactId fact) const { return {rows_[fact]->data(), rows_[fact]->size() - 1}; }
    std::span<const FactId> factsOf(RelationId relation) const;
    std::span<const FactId> factsWith(ColumnRef column, Number number) const;

private:
    Numbers numbers(const Row& row);
    FactId addFact(RelationId relation, Numbers row);

    const Schema& schema_;
    Selection whole_;
    std::unordered_map<Value, Number> inventedNumbers_;
    std::vector<const Value*> invented_;
    std::vector<MethodId> methods_;
    std::vector<Numbers> bindings_;
    std::unordered_map<MethodId, std::vector<std::uint32_t>> stepsByMethod_;
    /// Each key is a row followed by its relation.
    std::unordered_map<Numbers, FactId, SequenceHash> factIds_;
    Table<FactId, const Numbers*> rows_;
    std::size_t initialFacts_ = 0;
    std::unordered_map<RelationId, std::vector<FactId>> factsByRelation_;
    /// A relation's facts in the order of one column, sorted when first asked for.
    mutable std::map<ColumnRef, std::vector<FactId>> sortedFacts_;
};

} // namespace accltl::evaluator
