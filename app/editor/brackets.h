#pragma once

#include "editor/highlighter.h"

#include <optional>

namespace accltl {

/// Offsets in the document.
struct BracketPair {
    int bracket = 0;
    /// Absent if it is never closed, or closed by the wrong kind.
    std::optional<int> partner;
};

/// For the bracket next to the cursor, leaving out those in strings and comments. Nothing if there is no bracket, or
/// if its partner is too far away to look for at each keystroke.
std::optional<BracketPair> bracketsAt(const QTextCursor& cursor, Highlighter& highlighter);

} // namespace accltl
