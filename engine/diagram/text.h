#pragma once

#include "diagram/diagram.h"

#include <span>
#include <string>
#include <string_view>

namespace accltl {

/// Part of a line as it is printed: translated, and free of control characters.
struct TypesetRun {
    std::string text;
    Diagram::Style style = Diagram::Style::plain;
    /// Set once it has been measured.
    double width = 0;
};

struct TypesetLine {
    std::vector<TypesetRun> runs;
    /// The line of the label that this is, or is a part of.
    std::size_t source = 0;
};

/// Wraps long lines, outside quoted values if it can, and cuts very long ones short.
std::vector<TypesetLine> typeset(const Diagram::Label& label, const Message::Translator& translate = {});

/// A line of one run.
Diagram::Line lineOf(Message text, Diagram::Style style = Diagram::Style::plain);
Diagram::Line lineOf(std::string text, Diagram::Style style = Diagram::Style::plain);

/// The first few items, then "…" if there are more.
std::string joinedUpTo(std::span<const std::string> items, std::string_view separator, std::size_t mostItems);

} // namespace accltl
