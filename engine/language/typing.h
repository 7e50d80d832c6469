#pragma once

#include "model/schema.h"

#include <optional>

namespace accltl {

Notation notationOf(const Literal& literal);

/// Why the literal is no value of the type; nothing if it is one.
std::optional<Message> typeMismatch(const Schema& schema, TypeId type, const Literal& literal);

} // namespace accltl
