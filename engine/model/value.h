#pragma once

#include "support/hash.h"
#include "support/id.h"

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace accltl {

using TypeId = Id<struct Type>;

using Literal = std::variant<bool, std::int64_t, std::string>;

/// Values of different types always differ, even when they are written alike.
struct Value {
    TypeId type;
    Literal literal;
    auto operator<=>(const Value&) const = default;
};

using Row = std::vector<Value>;

} // namespace accltl

template <>
struct std::hash<accltl::Value> {
    std::size_t operator()(const accltl::Value& value) const noexcept {
        return accltl::mixHash(value.type.index, std::hash<accltl::Literal>{}(value.literal));
    }
};
