#pragma once

#include "answer/chase.h"
#include "answer/claim.h"

namespace accltl::answering {

/// The pieces of the query that a node of the chase passes to its parent, given those that its children pass to it.
/// It shares the values below `firstOwn` with its parent; the root shares none. Nothing if the whole query matches.
std::optional<Claims> joinPieces(const Chase& node, const Claims& below, std::optional<Number> firstOwn);

} // namespace accltl::answering
