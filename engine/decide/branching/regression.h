#pragma once

#include "decide/branching/sketch.h"

namespace accltl::branching {

/// A query at a node of the sketch, as a union of queries at the nearest free step on its branch, which leave the
/// challenges out: an atom may equal one of their rows instead. The results are not normalised.
std::vector<Conjunction> regressed(const Sketch& sketch, NodeId node, Conjunction query, Budget& budget);

} // namespace accltl::branching
