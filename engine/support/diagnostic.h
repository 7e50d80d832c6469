#pragma once

#include "support/message.h"

#include <algorithm>
#include <compare>
#include <cstdint>
#include <vector>

namespace accltl {

/// Lines and columns count Unicode characters from 1. Line 0 is no place.
struct Position {
    std::uint32_t line = 0;
    std::uint32_t column = 0;
    auto operator<=>(const Position&) const = default;
};

/// The text from `begin` up to, but without, `end`.
struct Span {
    Position begin;
    Position end;
    auto operator<=>(const Span&) const = default;
};

enum class Severity : std::uint8_t { error, warning };

struct Diagnostic {
    Severity severity = Severity::error;
    Span place;
    Message message;
};

inline bool hasErrors(const std::vector<Diagnostic>& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::error; });
}

} // namespace accltl
