#pragma once

#include "replay/breach.h"

namespace accltl::evaluator {

/// What is wrong with the shape of a path, which has to be right before it is recorded. An empty path passes.
std::optional<Breach> malformation(const Schema& schema, const Path& path, Budget& budget);

} // namespace accltl::evaluator
