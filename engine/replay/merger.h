#pragma once

#include "model/path.h"

#include <unordered_map>

namespace accltl {

/// Makes values of a path equal. An invented value gives way to a constant, and else to the one named first.
class Merger {
public:
    explicit Merger(const Schema& schema) : schema_(schema) {}

    /// False if two constants would have to be one.
    bool merge(const Value& first, const Value& second);
    bool merge(const Row& first, const Row& second);

    /// How many values have given way.
    std::size_t count() const { return replacements_.size(); }
    Row merged(Row row) const;
    Path merged(Path path) const;

private:
    Value merged(Value value) const;

    const Schema& schema_;
    std::unordered_map<Value, Value> replacements_;
};

} // namespace accltl
