#pragma once

#include "replay/needs.h"

namespace accltl::evaluator {

/// What is wrong with the shape of a path, which has to be right before it is recorded. An empty path passes.
std::optional<Breach> malformation(const Schema& schema, const Path& path, Budget& budget);

/// The restrictions that the whole of a record breaks, in order of step.
std::vector<Breach> brokenRestrictions(const Problem& problem, const Record& record, const Timeline& whole,
                                       const Needs& needs, Budget& budget);

} // namespace accltl::evaluator
