#pragma once

#include "model/schema.h"

#include <optional>

namespace accltl {

Notation notationOf(const Literal& literal);
TypeId builtInTypeFor(Notation notation);

/// Why the literal is no value of the type; nothing if it is one.
std::optional<Message> typeMismatch(const Schema& schema, TypeId type, const Literal& literal);

/// The value with plain spaces and composed accents, unless it has them already. Strings with the same plain form look
/// alike on a screen, and yet are different values.
std::optional<Value> plainForm(const Value& value);
inline Value lookOf(const Value& value) {
    return plainForm(value).value_or(value);
}
/// What to say of the second of two such strings.
Message onlyLooksAlike();

} // namespace accltl
