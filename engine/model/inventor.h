#pragma once

#include "model/schema.h"

#include <unordered_set>

namespace accltl {

/// Makes values of infinite types: Street1, Street2, or 1, 2. None is written like a constant of the schema.
class Inventor {
public:
    explicit Inventor(const Schema& schema);
    Value invent(TypeId type);

private:
    const Schema& schema_;
    std::unordered_set<Literal> taken_;
    Table<TypeId, std::int64_t> counts_;
};

} // namespace accltl
