#pragma once

#include "model/specification.h"
#include "support/budget.h"

#include <string>
#include <string_view>
#include <vector>

namespace accltl {

/// Replaces a piece of the file's text. An empty span inserts.
struct TextEdit {
    Span place;
    std::string replacement;
};

/// A change to the schema that was verified to make a query answerable.
struct Suggestion {
    Message description;
    /// They do not overlap, and the last in the file comes first, so that they can be applied in this order.
    std::vector<TextEdit> edits;
};

/// The smallest changes that make an unanswerable query answerable, the most useful first: one known value, one input
/// fewer or one more method, or several of these if no single one does. If the budget ends, those verified so far.
std::vector<Suggestion> suggestChanges(const Specification& specification, const Query& query, Budget& budget);

} // namespace accltl
