#pragma once

#include "answer/answerability.h"
#include "answer/canonical.h"

namespace accltl::answering {

/// The atoms of one alternative that are neither seen nor implied in a counterexample to it, the causes first.
std::vector<Obstacle> obstaclesOf(const Query& query, std::size_t alternative, const CanonicalInstance& instance,
                                  const Chase& counterexample);

} // namespace accltl::answering
