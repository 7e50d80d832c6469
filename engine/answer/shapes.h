#pragma once

#include "answer/chase.h"

namespace accltl::answering {

/// Decides a guarded theory, although its chase may be infinite. Returns the root of a tree-shaped counterexample,
/// or nothing if the query has its answer in every model.
std::optional<Chase> searchShapes(const Chase& root);

} // namespace accltl::answering
