#pragma once

#include "replay/needs.h"

namespace accltl::evaluator {

/// The restrictions that the whole of a record breaks, in order of step.
std::vector<Breach> brokenRestrictions(const Problem& problem, const Record& record, const Timeline& whole,
                                       const Needs& needs, Budget& budget);

} // namespace accltl::evaluator
