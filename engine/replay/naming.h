#pragma once

#include "model/inventor.h"
#include "model/path.h"

#include <optional>
#include <unordered_map>

namespace accltl {

/// Names the invented values of steps after their types, in the order in which it meets them.
class Renamer {
public:
    explicit Renamer(const Schema& schema) : schema_(schema) {}
    void rename(Step& step);

private:
    void rename(Row& row);

    const Schema& schema_;
    /// Made when first needed, since it reads every constant.
    std::optional<Inventor> inventor_;
    std::unordered_map<Value, Value> names_;
};

} // namespace accltl
